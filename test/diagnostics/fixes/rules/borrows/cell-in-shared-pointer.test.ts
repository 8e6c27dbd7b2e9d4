import { test } from "vitest";
import { cellInSharedPointer as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/cell-in-shared-pointer";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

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

test("finishes reading through one handle before it writes through another", () =>
  expectFix({
    rule,
    before: `use std::{cell::RefCell, rc::Rc};
fn main() { let a = Rc::new((1, 2)); let b = Rc::clone(&a); a.0 = b.1 + 1; }`,
    after: `use std::{cell::RefCell, rc::Rc};
fn main() { let a = Rc::new(RefCell::new((1, 2))); let b = Rc::clone(&a); a.borrow_mut().0 = { let value = b.borrow().1 + 1; value }; }`,
  }));

test("doubts two guards in one statement", () =>
  expectDoubt({
    rule,
    before: `fn main() { let a = std::rc::Rc::new(vec![1]); let b = a.clone(); a.push(b.len()); }`,
    doubt: "it panics if it is used again while `a` is open",
  }));

test("doubts a handle that is named as an earlier state", () =>
  expectDoubt({
    rule,
    before: `fn main() { let a = std::rc::Rc::new(vec![1]); let saved = a.clone(); a.push(2); saved.len(); }`,
    doubt: "`saved` then changes too",
  }));
