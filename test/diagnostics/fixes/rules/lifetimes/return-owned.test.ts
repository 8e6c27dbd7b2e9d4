import { test } from "vitest";
import { returnOwned as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/return-owned";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("returns the string itself, from every branch", () =>
  expectFix({
    rule,
    before: `fn label(n: u8) -> &'static str { if n == 0 { return "none"; } &format!("{n}") }`,
    after: `fn label(n: u8) -> String { if n == 0 { return "none".to_string(); } format!("{n}") }`,
  }));

test("owns the items of a collection", () =>
  expectFix({
    rule,
    before: `fn words(s: &str) -> Vec<&str> { let t = s.to_lowercase(); t.split(' ').collect() }`,
    after: `fn words(s: &str) -> Vec<String> { let t = s.to_lowercase(); t.split(' ').map(str::to_string).collect() }`,
  }));

test("drops the lifetime that is no longer used", () =>
  expectFix({
    rule,
    before: `fn make<'a>() -> Option<&'a Vec<u8>> { let v = vec![]; Some(&v) }`,
    after: `fn make() -> Option<Vec<u8>> { let v = vec![]; Some(v) }`,
  }));

test("is silent for a borrow that is not returned", () =>
  expectSilent({ rule, before: `fn id(s: &str) -> &str { let r; { let n = 1; r = &n; } print!("{r}"); s }` }));
