import { test } from "vitest";
import { computeBeforeEntry as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/compute-before-entry";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("computes a remembered result before it is inserted", () =>
  expectFix({
    rule,
    before: `fn fib(n: u64, memo: &mut std::collections::HashMap<u64, u64>) -> u64 {
    let result = *memo.entry(n).or_insert_with(|| if n < 2 { n } else { fib(n - 1, memo) + fib(n - 2, memo) });
    result
}`,
    after: `fn fib(n: u64, memo: &mut std::collections::HashMap<u64, u64>) -> u64 {
    if !memo.contains_key(&n) {
        let value = if n < 2 { n } else { fib(n - 1, memo) + fib(n - 2, memo) };
        memo.insert(n, value);
    }
    let result = memo[&n];
    result
}`,
  }));

test("finds a vacant entry anew", () =>
  expectFix({
    rule,
    before: `use std::collections::{hash_map::Entry, HashMap};
fn id(ids: &mut HashMap<u8, usize>, key: u8) -> usize {
    match ids.entry(key) {
        Entry::Occupied(known) => *known.get(),
        Entry::Vacant(free) => { let next = ids.len(); *free.insert(next) }
    }
}`,
    after: `use std::collections::{hash_map::Entry, HashMap};
fn id(ids: &mut HashMap<u8, usize>, key: u8) -> usize {
    match ids.entry(key) {
        Entry::Occupied(known) => *known.get(),
        Entry::Vacant(_) => { let next = ids.len(); *ids.entry(key).or_insert(next) }
    }
}`,
  }));

test("is silent for another closure", () =>
  expectSilent({
    rule,
    before: `fn keep(v: &mut Vec<usize>) { v.retain(|n| *n < v.len()); }`,
  }));
