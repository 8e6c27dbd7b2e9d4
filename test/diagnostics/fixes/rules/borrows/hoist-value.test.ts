import { test } from "vitest";
import { hoistValue as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/hoist-value";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("computes an argument first, under its parameter's name", () =>
  expectFix({
    rule,
    before: `fn add(v: &mut Vec<usize>, size: usize) {}
fn main() {
    let mut v = vec![];
    add(&mut v, v.len());
}`,
    after: `fn add(v: &mut Vec<usize>, size: usize) {}
fn main() {
    let mut v = vec![];
    let size = v.len();
    add(&mut v, size);
}`,
  }));

test("computes an index first", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![1]; v[v.len() - 1] = 0; }`,
    after: `fn main() { let mut v = vec![1]; let index = v.len() - 1; v[index] = 0; }`,
  }));

test("copies a field that is lent to a method of its owner", () =>
  expectFix({
    rule,
    before: `struct Queue { next: String }
impl Queue { fn run(&mut self, job: &str) {} fn step(&mut self) { self.run(&self.next); } }`,
    after: `struct Queue { next: String }
impl Queue { fn run(&mut self, job: &str) {} fn step(&mut self) { let next = self.next.clone(); self.run(&next); } }`,
  }));

test("is silent for a loop's condition, which must be computed each time", () =>
  expectSilent({
    rule,
    before: `fn add(v: &mut Vec<usize>, size: usize) -> bool { true }
fn main() { let mut v = vec![]; while add(&mut v, v.len()) {} }`,
  }));
