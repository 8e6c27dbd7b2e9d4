import { test } from "vitest";
import { repeatedName as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/repeated-name";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("compares in a guard", () =>
  expectFix({
    rule,
    before: `fn is_pair(p: (u8, u8)) -> bool { match p { (n, n) => true, _ => false } }`,
    after: `fn is_pair(p: (u8, u8)) -> bool { match p { (n, n_2) if n == n_2 => true, _ => false } }`,
    others: ["Call the second one `n_2`"],
  }));

test("is silent for a field whose second name is used", () =>
  expectSilent({
    rule,
    before: `struct Size { w: u8 }
fn area(s: Size) -> u8 { let Size { w: a, w: b } = s; a * b }`,
  }));
