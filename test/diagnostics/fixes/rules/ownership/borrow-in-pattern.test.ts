import { test } from "vitest";
import { borrowInPattern as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-in-pattern";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("matches on a reference", () =>
  expectFix({
    rule,
    before: `fn main() { let o = Some(String::new()); if let Some(s) = o { s.len(); } drop(o); }`,
    after: `fn main() { let o = Some(String::new()); if let Some(s) = &o { s.len(); } drop(o); }`,
  }));

test("matches on a mutable reference when the binding is changed", () =>
  expectFix({
    rule,
    before: `fn main() { let o = Some(vec![1]); if let Some(mut v) = o { v.push(2); } drop(o); }`,
    after: `fn main() { let mut o = Some(vec![1]); if let Some(v) = &mut o { v.push(2); } drop(o); }`,
  }));

test("is silent for a move without a pattern", () =>
  expectSilent({ rule, before: `fn main() { let a = String::new(); let b = a; drop(a); }` }));
