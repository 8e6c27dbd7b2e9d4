import { test } from "vitest";
import { borrowLater as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-later";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("starts a mutable borrow after the read", () =>
  expectFix({
    rule,
    before: `fn main() { let mut n = 1; let r = &mut n; let old = n; *r += old; }`,
    after: `fn main() { let mut n = 1; let old = n; let r = &mut n; *r += old; }`,
  }));

test("is silent for a borrow that is used on both sides", () =>
  expectSilent({ rule, before: `fn main() { let mut n = 1; let r = &mut n; *r += 1; let old = n; *r += old; }` }));
