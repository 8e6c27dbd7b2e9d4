import { test } from "vitest";
import { borrowInsteadOfMove as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-instead-of-move";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows an element", () =>
  expectFix({
    rule,
    before: `fn main() { let v = vec![String::new()]; let s: String = v[0]; }`,
    after: `fn main() { let v = vec![String::new()]; let s: &String = &v[0]; }`,
  }));

test("walks a list by reference", () =>
  expectFix({
    rule,
    before: `struct Node { next: Option<Box<Node>> }
fn walk(n: &Node) { let mut at = n.next; while let Some(n) = at { at = n.next; } }`,
    after: `struct Node { next: Option<Box<Node>> }
fn walk(n: &Node) { let mut at = &n.next; while let Some(n) = at { at = &n.next; } }`,
  }));

test("is silent for a call that keeps its argument", () =>
  expectSilent({ rule, before: `fn main() { let s = String::new(); let mut v = vec![]; v.push(s); drop(s); }` }));
