import { test } from "vitest";
import { refutablePattern as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/refutable-pattern";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("passes a missing value on", () =>
  expectFix({
    rule,
    before: `fn head(v: &[u8]) -> Option<u8> { let Some(n) = v.first(); Some(*n) }`,
    after: `fn head(v: &[u8]) -> Option<u8> { let n = v.first()?; Some(*n) }`,
  }));

test("skips the items that do not match", () =>
  expectFix({
    rule,
    before: `fn show(v: Vec<Option<u8>>) { for Some(n) in v { print!("{n}"); } }`,
    after: `fn show(v: Vec<Option<u8>>) { for item in v { let Some(n) = item else { continue }; print!("{n}"); } }`,
  }));

test("is silent for a function that would have to make up its result", () =>
  expectSilent({ rule, before: `fn head(v: &[u8]) -> u8 { let Some(n) = v.first(); *n }` }));
