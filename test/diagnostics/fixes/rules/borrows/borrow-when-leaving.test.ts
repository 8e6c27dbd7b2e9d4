import { test } from "vitest";
import { borrowWhenLeaving as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-when-leaving";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("tests for the key before it borrows", () =>
  expectFix({
    rule,
    before: `fn cached(m: &mut std::collections::HashMap<u8, u8>) -> &u8 {
    if let Some(n) = m.get(&1) { return n; }
    m.insert(1, 2);
    &m[&1]
}`,
    after: `fn cached(m: &mut std::collections::HashMap<u8, u8>) -> &u8 {
    if m.contains_key(&1) { return &m[&1]; }
    m.insert(1, 2);
    &m[&1]
}`,
    others: ["Test first, and borrow `n` only where it is kept"],
  }));

test("is silent for a borrow that is not returned", () =>
  expectSilent({
    rule,
    before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0) { m.clear(); print!("{n}"); } }`,
  }));
