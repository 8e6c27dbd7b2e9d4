import { test } from "vitest";
import { lifetimeInHeader as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/lifetime-in-header";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("names the lifetime of an associated type", () =>
  expectFix({
    rule,
    before: `struct Words<'w>(&'w str);
impl<'w> Iterator for Words<'w> { type Item = &str; fn next(&mut self) -> Option<Self::Item> { None } }`,
    after: `struct Words<'w>(&'w str);
impl<'w> Iterator for Words<'w> { type Item = &'w str; fn next(&mut self) -> Option<Self::Item> { None } }`,
  }));

test("is silent for a parameter called '_", () => expectOtherKind({ rule, before: `fn show<'_>() {}` }));
