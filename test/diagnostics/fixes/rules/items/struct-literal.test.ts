import { test } from "vitest";
import { structLiteral } from "../../../../../diagnostics/src/fixes/rules/items/struct-literal";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("names the fields", () =>
  expectChange(structLiteral, `struct Dot { x: u8, y: u8 } fn dot(y: u8) -> Dot { Dot«(→ { x: »1, y«)→ }» }`));

test("needs a value for each field", () =>
  expectNoProposal(structLiteral, `struct Dot { x: u8, y: u8 } fn dot() -> Dot { Dot(1) }`));

test("names the fields of a variant that is built like a tuple", () =>
  expectChange(structLiteral, `enum Step { To { x: u8, y: u8 } } fn main() { Step::To«(1, 2)→ { x: 1, y: 2 }»; }`));

test("doubts the order of values that have no names", () =>
  expectChange(structLiteral, `struct Dot { x: u8, y: u8 } fn dot() -> Dot { Dot«(1, 2)→ { x: 1, y: 2 }» }`, {
    doubt: /order/,
  }));
