import { test } from "vitest";
import { cellInField as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/cell-in-field";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("puts only the field that changes in a cell", () =>
  expectFix({
    rule,
    before: `struct Node { name: String, visits: Vec<u8> }
fn new() -> Node { Node { name: String::new(), visits: vec![] } }
fn visit(node: &std::rc::Rc<Node>) -> usize { node.visits.push(1); node.visits.len() + node.name.len() }`,
    after: `use std::cell::RefCell;

struct Node { name: String, visits: RefCell<Vec<u8>> }
fn new() -> Node { Node { name: String::new(), visits: RefCell::new(vec![]) } }
fn visit(node: &std::rc::Rc<Node>) -> usize { node.visits.borrow_mut().push(1); node.visits.borrow().len() + node.name.len() }`,
  }));

test("doubts a change inside a loop over the same field", () =>
  expectDoubt({
    rule,
    before: `struct Node { kids: Vec<u8> }
fn adopt(a: &std::rc::Rc<Node>, b: &std::rc::Rc<Node>) { for k in a.kids.iter() { b.kids.push(*k); } }`,
    doubt: "it panics if it is used again while `a.kids` is open",
  }));

test("is silent behind a plain reference", () =>
  expectSilent({
    rule,
    before: `struct Node { visits: u8 }
fn visit(node: &Node) { node.visits += 1; }`,
  }));
