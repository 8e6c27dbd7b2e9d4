import { test } from "vitest";
import { cellInSharedPointer as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/cell-in-shared-pointer";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("puts a shared value in a RefCell", () =>
  expectFix({
    rule,
    before: `use std::rc::Rc;
fn main() { let a = Rc::new(vec![1]); let b = Rc::clone(&a); b.push(2); a.len(); }`,
    after: `use std::rc::Rc;
use std::cell::RefCell;
fn main() { let a = Rc::new(RefCell::new(vec![1])); let b = Rc::clone(&a); b.borrow_mut().push(2); a.borrow().len(); }`,
  }));

test("is silent for a pointer that comes from elsewhere", () =>
  expectSilent({ rule, before: `fn add(v: std::rc::Rc<Vec<u8>>) { v.push(1); }` }));
