import { test } from "vitest";
import { compareInGuard as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/compare-in-guard";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("compares with a static", () =>
  expectFix({
    rule,
    before: `static LIMIT: u8 = 9;
fn is_full(n: u8) -> bool { match n { LIMIT => true, _ => false } }`,
    after: `static LIMIT: u8 = 9;
fn is_full(n: u8) -> bool { match n { value if value == LIMIT => true, _ => false } }`,
  }));

test("is silent for a binding named like a tuple struct", () =>
  expectOtherKind({
    rule,
    before: `struct Meters(u8);
fn main() { let Meters = 1; }`,
  }));
