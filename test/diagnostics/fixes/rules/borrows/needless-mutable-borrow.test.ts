import { test } from "vitest";
import { needlessMutableBorrow as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/needless-mutable-borrow";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
