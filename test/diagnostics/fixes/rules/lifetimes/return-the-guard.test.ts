import { test } from "vitest";
import { returnTheGuard as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/return-the-guard";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("returns a guard for a part of a cell", () =>
  expectFix({
    rule,
    before: `struct Store { names: std::cell::RefCell<Vec<String>> }
impl Store { fn first(&self) -> &String { &self.names.borrow()[0] } }`,
    after: `use std::cell::Ref;

struct Store { names: std::cell::RefCell<Vec<String>> }
impl Store { fn first(&self) -> Ref<'_, String> { Ref::map(self.names.borrow(), |value| &value[0]) } }`,
  }));

test("doubts it when a caller keeps the result", () =>
  expectDoubt({
    rule,
    before: `struct Store { names: std::cell::RefCell<Vec<String>> }
impl Store { fn all(&self) -> &Vec<String> { &self.names.borrow() } }
fn show(store: &Store) { let all = store.all(); all.len(); }`,
    doubt: "a caller keeps the result, and with it the cell borrowed, to the end of its block",
  }));

test("is silent for a local value", () =>
  expectSilent({
    rule,
    before: `fn name<'a>() -> &'a String { &String::new() }`,
  }));
