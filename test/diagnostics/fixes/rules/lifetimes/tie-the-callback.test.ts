import { test } from "vitest";
import { tieTheCallback as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/tie-the-callback";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets a closure keep what it is passed", () =>
  expectFix({
    rule,
    before: `fn each(names: &[String], mut visit: impl FnMut(&str)) { for name in names { visit(name) } }
fn all(names: &[String]) -> usize { let mut seen = Vec::new(); each(names, |name| seen.push(name)); seen.len() }`,
    after: `fn each<'a>(names: &'a [String], mut visit: impl FnMut(&'a str)) { for name in names { visit(name) } }
fn all(names: &[String]) -> usize { let mut seen = Vec::new(); each(names, |name| seen.push(name)); seen.len() }`,
  }));

test("is silent when the function has nothing to lend from", () =>
  expectSilent({
    rule,
    before: `fn each(mut visit: impl FnMut(&str)) { visit(&String::new()) }
fn all() -> usize { let mut seen = Vec::new(); each(|name| seen.push(name)); seen.len() }`,
  }));
