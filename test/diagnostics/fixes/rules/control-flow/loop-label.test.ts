import { test } from "vitest";
import { loopLabel as rule } from "../../../../../diagnostics/src/fixes/rules/control-flow/loop-label";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("labels the outer loop", () =>
  expectFix({
    rule,
    before: `fn main() { for _ in 0..2 { loop { continue 'rows; } } }`,
    after: `fn main() { 'rows: for _ in 0..2 { loop { continue 'rows; } } }`,
  }));

test("is silent for a label with no loop around it", () =>
  expectSilent({ rule, before: `fn main() { break 'rows; }` }));
