import { test } from "vitest";
import { higherRankedBound as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/higher-ranked-bound";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("makes a trait bound hold for a local borrow", () =>
  expectFix({
    rule,
    before: `trait Parse<'a> { fn parse(text: &'a str) -> Self; }
fn load<'a, T: Parse<'a>>() -> T { let text = String::new(); T::parse(&text) }`,
    after: `trait Parse<'a> { fn parse(text: &'a str) -> Self; }
fn load<T: for<'a> Parse<'a>>() -> T { let text = String::new(); T::parse(&text) }`,
  }));

test("puts the binder before a bound on a reference", () =>
  expectFix({
    rule,
    before: `fn double<'a, T: 'a>(n: T) -> T where &'a T: std::ops::Add<Output = T> { &n + &n }`,
    after: `fn double<T>(n: T) -> T where for<'a> &'a T: std::ops::Add<Output = T> { &n + &n }`,
  }));

test("is silent when no bound names the lifetime", () =>
  expectSilent({
    rule,
    before: `fn keep<'a>(out: &mut Vec<&'a str>) { let text = String::new(); out.push(&text); }`,
  }));
