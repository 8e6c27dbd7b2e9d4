import { test } from "vitest";
import { misdeclaredLifetime as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/misdeclared-lifetime";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("removes an unused lifetime from the type and its mentions", () =>
  expectFix({
    rule,
    before: `struct Count<'a>(u8);
impl<'a> Count<'a> {}`,
    after: `struct Count(u8);
impl Count {}`,
  }));

test("removes a lifetime that the impl already has", () =>
  expectFix({
    rule,
    before: `struct Word<'w>(&'w str);
impl<'w> Word<'w> { fn set<'w>(&mut self, s: &'w str) { self.0 = s; } }`,
    after: `struct Word<'w>(&'w str);
impl<'w> Word<'w> { fn set(&mut self, s: &'w str) { self.0 = s; } }`,
  }));

test("is silent for an unused type parameter", () => expectOtherKind({ rule, before: `struct Count<T>(u8);` }));
