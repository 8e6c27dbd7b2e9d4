import { test } from "vitest";
import { useEntry as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/use-entry";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("replaces a lookup, an insertion and a second lookup", () =>
  expectFix({
    rule,
    before: `fn list(m: &mut std::collections::HashMap<u8, Vec<u8>>, key: u8) -> &mut Vec<u8> {
    if let Some(list) = m.get_mut(&key) { return list; }
    m.insert(key, Vec::new());
    m.get_mut(&key).unwrap()
}`,
    after: `fn list(m: &mut std::collections::HashMap<u8, Vec<u8>>, key: u8) -> &mut Vec<u8> {
    m.entry(key).or_insert_with(Vec::new)
}`,
  }));

test("is silent when another key is inserted", () =>
  expectSilent({
    rule,
    before: `fn list(m: &mut std::collections::HashMap<u8, Vec<u8>>, key: u8) -> &mut Vec<u8> {
    if let Some(list) = m.get_mut(&key) { return list; }
    m.insert(key + 1, Vec::new());
    m.get_mut(&key).unwrap()
}`,
  }));
