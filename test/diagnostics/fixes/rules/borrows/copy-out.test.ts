import { test } from "vitest";
import { copyOut as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/copy-out";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("copies an element", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![1]; let first = &v[0]; v.clear(); v.push(*first); }`,
    after: `fn main() { let mut v = vec![1]; let first = v[0]; v.clear(); v.push(first); }`,
    others: ["Make `first` a copy with `clone()`", "Make `first` a copy with `to_owned()`, once it is found"],
  }));

test("copies what a lookup found", () =>
  expectFix({
    rule,
    before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0) { m.clear(); m.insert(1, *n); } }`,
    after: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0).cloned() { m.clear(); m.insert(1, n); } }`,
    others: ["Make `n` a copy with `to_owned()`, once it is found"],
  }));

test("is silent for a mutable borrow, whose writes a copy would lose", () =>
  expectSilent({ rule, before: `fn main() { let mut v = vec![1]; let first = &mut v[0]; v.clear(); *first = 2; }` }));
