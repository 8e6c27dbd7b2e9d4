import { test } from "vitest";
import { borrowMutably as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-mutably";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
