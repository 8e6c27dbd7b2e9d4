import { test } from "vitest";
import { relateLifetimes as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/relate-lifetimes";
import { expectFix } from "../../../../support/expect-fix";

test("requires one lifetime to outlive another", () =>
  expectFix({
    rule,
    before: `trait Within<'a>: 'a {}
struct Span<'s>(&'s str);
impl<'a, 's> Within<'a> for Span<'s> {}`,
    after: `trait Within<'a>: 'a {}
struct Span<'s>(&'s str);
impl<'a, 's: 'a> Within<'a> for Span<'s> {}`,
  }));
