import { describe, test } from "vitest";
import { cellInSharedPointer } from "../../diagnostics/src/fixes/rules/borrows/cell-in-shared-pointer";
import { copyPackedField } from "../../diagnostics/src/fixes/rules/borrows/copy-packed-field";
import { makeMutable } from "../../diagnostics/src/fixes/rules/borrows/make-mutable";
import { needlessMutableBorrow } from "../../diagnostics/src/fixes/rules/borrows/needless-mutable-borrow";
import { writeToMap } from "../../diagnostics/src/fixes/rules/borrows/write-to-map";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(makeMutable.name, () => {
  const rule = makeMutable;

  test("declares a variable mutable", () =>
    expectFix({
      rule,
      before: `fn main() { let n = 0; n = 1; }`,
      after: `fn main() { let mut n = 0; n = 1; }`,
    }));

  test("follows a reference through parameters to the first caller", () =>
    expectFix({
      rule,
      before: `fn add(v: &Vec<u8>) { v.push(1); }
fn relay(v: &Vec<u8>) { add(v); }
fn main() { let v = vec![]; relay(&v); }`,
      after: `fn add(v: &mut Vec<u8>) { v.push(1); }
fn relay(v: &mut Vec<u8>) { add(v); }
fn main() { let mut v = vec![]; relay(&mut v); }`,
    }));

  test("follows a receiver through a trait and a field", () =>
    expectFix({
      rule,
      before: `trait Log { fn add(&self); }
impl Log for Vec<u8> { fn add(&self) { self.push(1); } }
struct App<'a> { log: &'a dyn Log }
fn run(app: &App) { app.log.add(); }`,
      after: `trait Log { fn add(&mut self); }
impl Log for Vec<u8> { fn add(&mut self) { self.push(1); } }
struct App<'a> { log: &'a mut dyn Log }
fn run(app: &mut App) { app.log.add(); }`,
    }));

  test("follows nested loops", () =>
    expectFix({
      rule,
      before: `fn main() { let rows = vec![[0]]; for row in &rows { for n in row.iter() { *n = 1; } } }`,
      after: `fn main() { let mut rows = vec![[0]]; for row in &mut rows { for n in row.iter_mut() { *n = 1; } } }`,
    }));

  test("adds a mutable twin of a method that others read through", () =>
    expectFix({
      rule,
      before: `struct Shelf(Vec<u8>);
impl Shelf {
    fn top(&self) -> Option<&u8> { self.0.last() }
    fn is_bare(&self) -> bool { self.top().is_none() }
    fn clear_top(&mut self) { if let Some(n) = self.top() { *n = 0; } }
}`,
      after: `struct Shelf(Vec<u8>);
impl Shelf {
    fn top(&self) -> Option<&u8> { self.0.last() }

    fn top_mut(&mut self) -> Option<&mut u8> { self.0.last_mut() }
    fn is_bare(&self) -> bool { self.top().is_none() }
    fn clear_top(&mut self) { if let Some(n) = self.top_mut() { *n = 0; } }
}`,
    }));

  test("is silent for a value in an Rc", () =>
    expectSilent({ rule, before: `fn main() { let v = std::rc::Rc::new(vec![1]); v.push(2); }` }));
});

describe(needlessMutableBorrow.name, () => {
  const rule = needlessMutableBorrow;

  test("shares two borrows that only read", () =>
    expectFix({
      rule,
      before: `fn main() { let mut n = 1; let a = &mut n; let b = &mut n; print!("{a}{b}"); }`,
      after: `fn main() { let mut n = 1; let a = &n; let b = &n; print!("{a}{b}"); }`,
    }));

  test("lets a method that only reads take &self", () =>
    expectFix({
      rule,
      before: `struct Bag(Vec<u8>);
impl Bag { fn size(&mut self) -> usize { self.0.len() } }
fn size(b: &Bag) -> usize { b.size() }`,
      after: `struct Bag(Vec<u8>);
impl Bag { fn size(&self) -> usize { self.0.len() } }
fn size(b: &Bag) -> usize { b.size() }`,
    }));

  test("is silent for borrows that write", () =>
    expectSilent({ rule, before: `fn main() { let mut n = 1; let a = &mut n; let b = &mut n; *a += 1; *b += 1; }` }));
});

describe(writeToMap.name, () => {
  const rule = writeToMap;

  test("inserts instead of assigning", () =>
    expectFix({
      rule,
      before: `fn set(m: &mut std::collections::HashMap<String, u8>) { m["a"] = 1; }`,
      after: `fn set(m: &mut std::collections::HashMap<String, u8>) { m.insert("a".to_string(), 1); }`,
    }));

  test("adds through an entry", () =>
    expectFix({
      rule,
      before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { m[&1] += 1; }`,
      after: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { *m.entry(1).or_default() += 1; }`,
      others: ["Change the value through `m.get_mut`"],
    }));

  test("is silent for a vector", () => expectSilent({ rule, before: `fn set(v: &Vec<u8>) { v[0] = 1; }` }));
});

describe(cellInSharedPointer.name, () => {
  const rule = cellInSharedPointer;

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
});

describe(copyPackedField.name, () => {
  const rule = copyPackedField;

  test("prints a copy", () =>
    expectFix({
      rule,
      before: `#[repr(packed)]
struct Header { size: u32 }
fn show(h: Header) { print!("{}", h.size); }`,
      after: `#[repr(packed)]
struct Header { size: u32 }
fn show(h: Header) { print!("{}", { h.size }); }`,
    }));

  test("is silent for a mutable borrow", () =>
    expectSilent({
      rule,
      before: `#[repr(packed)]
struct Header { size: u32 }
fn clear(mut h: Header) { *(&mut h.size) = 0; }`,
    }));
});
