import { test } from "vitest";
import { openOnce as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/open-once";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows two fields from one guard", () =>
  expectFix({
    rule,
    before: `struct State { items: Vec<u8>, total: u8 }
fn sum(lock: &std::sync::Mutex<State>) {
    let mut state = lock.lock().unwrap();
    for item in &state.items { state.total += item; }
}`,
    after: `struct State { items: Vec<u8>, total: u8 }
fn sum(lock: &std::sync::Mutex<State>) {
    let mut state = lock.lock().unwrap();
    let state = &mut *state;
    for item in &state.items { state.total += item; }
}`,
  }));

test("borrows two fields from one item", () =>
  expectFix({
    rule,
    before: `struct Pair { left: String, right: String }
fn flip(pairs: &mut Vec<Pair>, i: usize) {
    std::mem::swap(&mut pairs[i].left, &mut pairs[i].right);
}`,
    after: `struct Pair { left: String, right: String }
fn flip(pairs: &mut Vec<Pair>, i: usize) {
    let item = &mut pairs[i];
    std::mem::swap(&mut item.left, &mut item.right);
}`,
  }));

test("is silent for the fields of two items", () =>
  expectSilent({
    rule,
    before: `struct Pair { left: String, right: String }
fn flip(pairs: &mut Vec<Pair>) { std::mem::swap(&mut pairs[0].left, &mut pairs[1].right); }`,
  }));
