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

test("cannot pass None out of a function that returns a number", () =>
  expectNoProposal(questionMark, `fn first(v: Option<u8>) -> u8 { v }`));

test("opens a Result in an async block, whatever the function around it returns", () =>
  expectChange(questionMark, `fn f(r: Result<u8, ()>) { drop(async { Ok::<u8, ()>(r«→?» + 1) }); }`));

test("does not make `None` an error where no `?` was written", () =>
  expectNoProposal(questionMark, `fn f(n: Option<u8>) -> Result<Option<u8>, String> { Ok(Some(n + 1)) }`));

test("opens a Result that a pattern takes for its value", () =>
  expectChange(
    questionMark,
    `fn f(read: fn() -> Result<[u8; 2], ()>) -> Result<u8, ()> { let [a, b] = read()«→?»; Ok(a + b) }`,
  ));

test("lets the `Err` of one arm leave the function", () =>
  expectChange(questionMark, `fn f(n: u8) -> Result<(), u8> { match n { 0 => {} _ => Err(n)«→?» }; Ok(()) }`));
