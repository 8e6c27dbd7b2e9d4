import { test } from "vitest";
import { questionMark } from "../../../../../diagnostics/src/fixes/rules/types/question-mark";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("opens a Result that has passed through a list", () =>
  expectChange(
    questionMark,
    `fn one() -> Result<u8, ()> { Ok(1) } fn all() -> Result<Vec<u8>, ()> { let a = one()«→?»; let mut v = vec![a]; v.push(2); Ok(v) }`,
  ));

test("opens a Result where it is made", () =>
  expectChange(
    questionMark,
    `fn size(p: &str) -> std::io::Result<usize> { let text = std::fs::read_to_string(p)«→?»; Ok(text.len()) }`,
    { others: ["Add `?` to `text`"] },
  ));

test("lets main return the error", () =>
  expectChange(
    questionMark,
    `fn main() «→-> Result<(), Box<dyn std::error::Error>> »{ let _n: u8 = "4".parse()«→?»; «→Ok(()) »}`,
  ));

test("awaits a future", () =>
  expectChange(questionMark, `async fn one() -> u8 { 1 } async fn two() -> u8 { one()«→.await» + 1 }`));

test("cannot pass None out of a function that returns a number", () =>
  expectNoProposal(questionMark, `fn first(v: Option<u8>) -> u8 { v }`));
