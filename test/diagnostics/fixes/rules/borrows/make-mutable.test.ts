import { test } from "vitest";
import { makeMutable as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/make-mutable";
import { expectFix } from "../../../../support/expect-fix";

test("declares a variable mutable", () =>
  expectFix({
    rule,
    before: `fn main() { let n = 0; n = 1; }`,
    after: `fn main() { let mut n = 0; n = 1; }`,
  }));
