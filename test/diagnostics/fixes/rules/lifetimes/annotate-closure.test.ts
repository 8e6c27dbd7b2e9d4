import { test } from "vitest";
import { annotateClosure as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/annotate-closure";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("says that a closure takes a reference", () =>
  expectFix({
    rule,
    before: `fn each(_: impl Fn(&str)) {}
fn main() { let show = |text| println!("{text}"); each(show); }`,
    after: `fn each(_: impl Fn(&str)) {}
fn main() { let show = |text: &_| println!("{text}"); each(show); }`,
  }));

test("ties a closure's result to its argument", () =>
  expectFix({
    rule,
    before: `fn main() { let trim = |text: &str| -> &str { text.trim() }; trim("a"); }`,
    after: `fn main() { let trim: fn(&str) -> &str = |text: &str| -> &str { text.trim() }; trim("a"); }`,
  }));

test("is silent without a closure", () =>
  expectSilent({
    rule,
    before: `fn main() { let r; { let n = 1; r = &n; } println!("{r}"); }`,
  }));
