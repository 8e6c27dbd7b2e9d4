import { test } from "vitest";
import { readSharedCell as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/read-shared-cell";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("copies what a shared mutex holds", () =>
  expectFix({
    rule,
    before: `use std::sync::{Arc, Mutex};
fn results(all: Arc<Mutex<Vec<u8>>>) -> Vec<u8> { all.into_inner().unwrap() }`,
    after: `use std::sync::{Arc, Mutex};
fn results(all: Arc<Mutex<Vec<u8>>>) -> Vec<u8> { all.lock().unwrap().clone() }`,
  }));

test("copies what a shared RefCell holds", () =>
  expectFix({
    rule,
    before: `fn text(cell: std::rc::Rc<std::cell::RefCell<String>>) -> String { cell.into_inner() }`,
    after: `fn text(cell: std::rc::Rc<std::cell::RefCell<String>>) -> String { cell.borrow().clone() }`,
  }));

test("is silent for a value that is in no cell", () =>
  expectSilent({
    rule,
    before: `fn bytes(text: std::rc::Rc<String>) -> Vec<u8> { text.into_bytes() }`,
  }));
