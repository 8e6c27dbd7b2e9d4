import { test } from "vitest";
import { functionCaptures as rule } from "../../../../../diagnostics/src/fixes/rules/control-flow/function-captures";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("turns the function into a closure", () =>
  expectFix({
    rule,
    before: `fn main() { let step = 2; fn next(n: u8) -> u8 { n + step } next(1); }`,
    after: `fn main() { let step = 2; let next = |n: u8| -> u8 { n + step }; next(1); }`,
  }));

test("is silent for a function that calls itself", () =>
  expectSilent({ rule, before: `fn main() { let step = 2; fn down(n: u8) { down(n - step) } }` }));
