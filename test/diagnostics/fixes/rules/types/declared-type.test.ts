import { test } from "vitest";
import { writtenType } from "../../../../../diagnostics/src/fixes/rules/types/declared-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("a corrected annotation keeps the parts that were right", () =>
  expectChange(writtenType, `fn keep(pair: (String, Vec<u32>)) { let _kept: (String, Vec<«u64→u32»>) = pair; }`));

test("takes a reference where one is passed", () =>
  expectChange(writtenType, `fn size(text: «→&»String) -> usize { text.len() } fn main() { size(&String::new()); }`));

test("takes a reference where the pattern opens one", () =>
  expectChange(writtenType, `fn first(&(a, _): «→&»(u8, u8)) -> u8 { a }`));

test("lends to a callback", () =>
  expectChange(writtenType, `fn each<F: Fn(«→&»String)>(all: &[String], visit: F) { for one in all { visit(one) } }`));

test("corrects a constant", () => expectChange(writtenType, `const NAME: «char→&str» = "ferris";`));

test("does not hide an unhandled Option in the type", () =>
  expectNoProposal(writtenType, `let n: u8 = "a".bytes().next();`));
