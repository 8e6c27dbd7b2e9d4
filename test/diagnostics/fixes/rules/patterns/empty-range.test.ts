import { test } from "vitest";
import { emptyRange as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/empty-range";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("swaps the ends", () =>
  expectFix({
    rule,
    before: `fn is_digit(c: char) -> bool { match c { '9'..='0' => true, _ => false } }`,
    after: `fn is_digit(c: char) -> bool { match c { '0'..='9' => true, _ => false } }`,
  }));

test("is silent for a range without a start", () =>
  expectSilent({ rule, before: `fn is_negative(n: u8) -> bool { match n { ..0 => true, _ => false } }` }));
