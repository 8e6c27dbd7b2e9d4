import { test } from "vitest";
import { numbers } from "../../../../../diagnostics/src/fixes/rules/types/numbers";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("writes a literal as a float", () => expectChange(numbers, `fn twice(x: f64) -> f64 { x * 2«→.0» }`));

test("widens the narrower side without a cast", () =>
  expectChange(numbers, `fn less(small: u8, big: u32) -> bool { «→u32::from(»small«→)» < big }`, {
    others: ["Cast `big` to `u8`"],
  }));

test("casts either side when neither is wider", () =>
  expectChange(numbers, `fn less(i: i32, n: usize) -> bool { i < n«→ as i32» }`, {
    others: ["Cast `i` to `usize`"],
  }));

test("casts an index", () => expectChange(numbers, `fn at(v: &[u8], i: i32) -> u8 { v[i«→ as usize»] }`));

test("never cuts the fraction off a literal", () => expectNoProposal(numbers, `let n: i32 = 2.5;`));

test("doubts a literal that makes a division whole", () =>
  expectChange(numbers, `fn half(n: i32) -> i32 { n / 2«.0→» }`, { doubt: /fraction/ }));

test("doubts a number that is taken for a character", () =>
  expectChange(numbers, `fn digit(n: u8) -> char { «→char::from(»n«→)» }`, { doubt: /code/ }));
