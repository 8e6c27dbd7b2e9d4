import { test } from "vitest";
import { endGuardFirst as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/end-guard-first";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("walks a list by cloning the pointer to the next node", () =>
  expectFix({
    rule,
    before: `use std::{cell::RefCell, rc::Rc};
struct Node { next: Option<Rc<RefCell<Node>>> }
fn last(mut at: Rc<RefCell<Node>>) -> Rc<RefCell<Node>> {
    while let Some(next) = at.borrow().next.clone() { at = next; }
    at.clone()
}`,
    after: `use std::{cell::RefCell, rc::Rc};
struct Node { next: Option<Rc<RefCell<Node>>> }
fn last(mut at: Rc<RefCell<Node>>) -> Rc<RefCell<Node>> {
    while let Some(next) = { let next_2 = at.borrow().next.clone(); next_2 } { at = next; }
    at.clone()
}`,
  }));

test("is silent without a guard", () =>
  expectSilent({
    rule,
    before: `fn reset(mut o: Option<String>) { if let Some(s) = &o { o = None; s.len(); } }`,
  }));
