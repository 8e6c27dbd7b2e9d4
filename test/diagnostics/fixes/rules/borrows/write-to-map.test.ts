import { test } from "vitest";
import { writeToMap as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/write-to-map";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("inserts instead of assigning", () =>
  expectFix({
    rule,
    before: `fn set(m: &mut std::collections::HashMap<String, u8>) { m["a"] = 1; }`,
    after: `fn set(m: &mut std::collections::HashMap<String, u8>) { m.insert("a".to_string(), 1); }`,
  }));

test("adds through an entry", () =>
  expectFix({
    rule,
    before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { m[&1] += 1; }`,
    after: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { *m.entry(1).or_default() += 1; }`,
    others: ["Change the value through `m.get_mut`"],
  }));

test("is silent for a vector", () => expectSilent({ rule, before: `fn set(v: &Vec<u8>) { v[0] = 1; }` }));
