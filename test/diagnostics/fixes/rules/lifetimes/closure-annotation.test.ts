import { test } from "vitest";
import { closureAnnotation as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/closure-annotation";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets the parameter's lifetime be inferred", () =>
  expectFix({
    rule,
    before: `fn main() { let mut seen: Vec<&u8> = vec![]; let mut see = |n: &u8| seen.push(n); see(&1); }`,
    after: `fn main() { let mut seen: Vec<&u8> = vec![]; let mut see = |n| seen.push(n); see(&1); }`,
  }));

test("is silent for a function's parameter", () =>
  expectSilent({ rule, before: `fn start(s: &str) { std::thread::spawn(move || s.len()); }` }));
