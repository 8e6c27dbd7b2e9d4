import { test } from "vitest";
import { dropLater as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/drop-later";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("drops after the last use", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![1]; drop(v); v.push(2); }`,
    after: `fn main() { let mut v = vec![1]; v.push(2); drop(v); }`,
  }));

test("is silent for a move that is no drop", () =>
  expectSilent({ rule, before: `fn main() { let mut v = vec![1]; let w = v; v.push(2); }` }));
