import { test } from "vitest";
import { lifetimesOfTrait as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/lifetimes-of-trait";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("copies the trait's lifetime", () =>
  expectFix({
    rule,
    before: `trait Named { fn name(&self) -> &'static str; }
impl Named for u8 { fn name(&self) -> &str { "byte" } }`,
    after: `trait Named { fn name(&self) -> &'static str; }
impl Named for u8 { fn name(&self) -> &'static str { "byte" } }`,
    others: ["Use these lifetimes in the trait's `name`"],
  }));

test("is silent for another mismatch", () => expectOtherKind({ rule, before: `fn name() -> u8 { "byte" }` }));
