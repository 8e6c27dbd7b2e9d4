import { describe, test } from "vitest";
import { borrowContents } from "../../diagnostics/src/fixes/rules/ownership/borrow-contents";
import { borrowInLoop } from "../../diagnostics/src/fixes/rules/ownership/borrow-in-loop";
import { borrowInPattern } from "../../diagnostics/src/fixes/rules/ownership/borrow-in-pattern";
import { borrowInsteadOfMove } from "../../diagnostics/src/fixes/rules/ownership/borrow-instead-of-move";
import { borrowParameter } from "../../diagnostics/src/fixes/rules/ownership/borrow-parameter";
import { borrowReceiver } from "../../diagnostics/src/fixes/rules/ownership/borrow-receiver";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(borrowParameter.name, () => {
  const rule = borrowParameter;

  test("takes a string by reference, and drops the copies that callers made", () =>
    expectFix({
      rule,
      before: `fn greet(name: String) { println!("{name}"); }
fn main() { let s = String::new(); greet(s); greet(s.clone()); greet("b".to_string()); }`,
      after: `fn greet(name: &str) { println!("{name}"); }
fn main() { let s = String::new(); greet(&s); greet(&s); greet("b"); }`,
    }));

  test("takes a changed parameter by mutable reference", () =>
    expectFix({
      rule,
      before: `fn add(mut v: Vec<u8>) { v.push(1); }
fn main() { let v = vec![]; add(v); println!("{v:?}"); }`,
      after: `fn add(v: &mut Vec<u8>) { v.push(1); }
fn main() { let mut v = vec![]; add(&mut v); println!("{v:?}"); }`,
    }));

  test("copies the items of a loop over the parameter", () =>
    expectFix({
      rule,
      before: `fn any(v: Vec<u8>) -> bool { for n in v { if n > 1 { return true; } } false }
fn main() { let v = vec![]; println!("{} {}", any(v), v.len()); }`,
      after: `fn any(v: &[u8]) -> bool { for &n in v { if n > 1 { return true; } } false }
fn main() { let v = vec![]; println!("{} {}", any(&v), v.len()); }`,
    }));

  test("is silent for a function that returns its changed argument", () =>
    expectSilent({
      rule,
      before: `fn shout(mut s: String) -> String { s.push('!'); s }
fn main() { let s = String::new(); shout(s); drop(s); }`,
    }));
});

describe(borrowReceiver.name, () => {
  const rule = borrowReceiver;

  test("borrows the receiver in the trait and in its implementation", () =>
    expectFix({
      rule,
      before: `trait Show { fn show(self); }
impl Show for String { fn show(self) {} }
fn main() { let s = String::new(); s.show(); s.show(); }`,
      after: `trait Show { fn show(&self); }
impl Show for String { fn show(&self) {} }
fn main() { let s = String::new(); s.show(); s.show(); }`,
    }));

  test("borrows a changed receiver mutably", () =>
    expectFix({
      rule,
      before: `struct Tally(u8);
impl Tally { fn bump(mut self) { self.0 += 1; } }
fn main() { let t = Tally(0); t.bump(); t.bump(); }`,
      after: `struct Tally(u8);
impl Tally { fn bump(&mut self) { self.0 += 1; } }
fn main() { let mut t = Tally(0); t.bump(); t.bump(); }`,
    }));

  test("is silent for a method of the standard library", () =>
    expectSilent({ rule, before: `fn main() { let s = String::new(); s.into_bytes(); drop(s); }` }));
});

describe(borrowInLoop.name, () => {
  const rule = borrowInLoop;

  test("borrows the collection that a loop consumed", () =>
    expectFix({
      rule,
      before: `fn main() { let v = vec![String::new()]; for s in v { print!("{s}"); } drop(v); }`,
      after: `fn main() { let v = vec![String::new()]; for s in &v { print!("{s}"); } drop(v); }`,
    }));

  test("iterates by reference", () =>
    expectFix({
      rule,
      before: `fn main() { let v = vec![1]; v.into_iter().count(); drop(v); }`,
      after: `fn main() { let v = vec![1]; v.iter().count(); drop(v); }`,
      others: ["Use `iter().cloned()` instead of `into_iter()`"],
    }));

  test("takes a few items and keeps the iterator", () =>
    expectFix({
      rule,
      before: `fn main() { let rest = 0..9; rest.take(2).count(); rest.count(); }`,
      after: `fn main() { let mut rest = 0..9; rest.by_ref().take(2).count(); rest.count(); }`,
    }));

  test("is silent for a move that is not an iteration", () =>
    expectSilent({ rule, before: `fn main() { let v = vec![1]; drop(v); drop(v); }` }));
});

describe(borrowInPattern.name, () => {
  const rule = borrowInPattern;

  test("matches on a reference", () =>
    expectFix({
      rule,
      before: `fn main() { let o = Some(String::new()); if let Some(s) = o { s.len(); } drop(o); }`,
      after: `fn main() { let o = Some(String::new()); if let Some(s) = &o { s.len(); } drop(o); }`,
    }));

  test("matches on a mutable reference when the binding is changed", () =>
    expectFix({
      rule,
      before: `fn main() { let o = Some(vec![1]); if let Some(mut v) = o { v.push(2); } drop(o); }`,
      after: `fn main() { let mut o = Some(vec![1]); if let Some(v) = &mut o { v.push(2); } drop(o); }`,
    }));

  test("is silent for a move without a pattern", () =>
    expectSilent({ rule, before: `fn main() { let a = String::new(); let b = a; drop(a); }` }));
});

describe(borrowInsteadOfMove.name, () => {
  const rule = borrowInsteadOfMove;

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
});

describe(borrowContents.name, () => {
  const rule = borrowContents;

  test("borrows what an option holds", () =>
    expectFix({
      rule,
      before: `fn count(o: &Option<std::path::PathBuf>) -> Option<bool> { o.map(|p| p.exists()) }`,
      after: `fn count(o: &Option<std::path::PathBuf>) -> Option<bool> { o.as_ref().map(|p| p.exists()) }`,
    }));

  test("is silent for a type that is no option", () =>
    expectSilent({ rule, before: `fn main() { let s = String::new(); s.into_bytes(); drop(s); }` }));
});
