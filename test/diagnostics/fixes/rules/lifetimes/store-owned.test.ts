import { test } from "vitest";
import { storeOwned as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/store-owned";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("keeps the value itself", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![]; for n in 0..2 { let s = n.to_string(); v.push(&s); } drop(v); }`,
    after: `fn main() { let mut v = vec![]; for n in 0..2 { let s = n.to_string(); v.push(s); } drop(v); }`,
    others: ["Keep a clone in `v`"],
  }));

test("keeps copies of a buffer that is reused", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v: Vec<&str> = vec![]; let mut s = String::new(); loop { s.clear(); let t = s.trim(); v.push(t); } }`,
    after: `fn main() { let mut v: Vec<String> = vec![]; let mut s = String::new(); loop { s.clear(); let t = s.trim(); v.push(t.to_string()); } }`,
  }));

test("collects owned strings from a closure", () =>
  expectFix({
    rule,
    before: `fn show(v: &[u8]) { let w: Vec<&str> = v.iter().map(|n| n.to_string().as_str()).collect(); }`,
    after: `fn show(v: &[u8]) { let w: Vec<String> = v.iter().map(|n| n.to_string()).collect(); }`,
  }));

test("is silent for a borrow that is only passed on", () =>
  expectSilent({
    rule,
    before: `fn keep(_: &'static u8) {}
fn main() { let n = 1; keep(&n); }`,
  }));
