import { describe, test } from "vitest";
import { borrowLater } from "../../diagnostics/src/fixes/rules/borrows/borrow-later";
import { copyOut } from "../../diagnostics/src/fixes/rules/borrows/copy-out";
import { hoistValue } from "../../diagnostics/src/fixes/rules/borrows/hoist-value";
import { loopByIndex } from "../../diagnostics/src/fixes/rules/borrows/loop-by-index";
import { loopOverCopy } from "../../diagnostics/src/fixes/rules/borrows/loop-over-copy";
import { retainInsteadOfLoop } from "../../diagnostics/src/fixes/rules/borrows/retain-instead-of-loop";
import { splitSlice } from "../../diagnostics/src/fixes/rules/borrows/split-slice";
import { swapElements } from "../../diagnostics/src/fixes/rules/borrows/swap-elements";
import { testThenBorrow } from "../../diagnostics/src/fixes/rules/borrows/test-then-borrow";
import { useBeforeConflict } from "../../diagnostics/src/fixes/rules/borrows/use-before-conflict";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(useBeforeConflict.name, () => {
  const rule = useBeforeConflict;

  test("moves the last use up, with its comments", () =>
    expectFix({
      rule,
      before: `fn main() {
	let mut v = vec![1];
	let first = &v[0];
	v.push(2);
	// Show it.
	println!("{first}"); // One.
	v.len();
}`,
      after: `fn main() {
	let mut v = vec![1];
	let first = &v[0];
	// Show it.
	println!("{first}"); // One.
	v.push(2);
	v.len();
}`,
    }));

  test("is silent for a use that also reads the changed value", () =>
    expectSilent({
      rule,
      before: `fn main() { let mut v = vec![1]; let first = &v[0]; v.push(2); println!("{first} {v:?}"); }`,
    }));

  test("is silent for statements that both print", () =>
    expectSilent({
      rule,
      before: `fn grow(v: &mut Vec<u8>) { println!("growing"); }
fn main() { let mut v = vec![1]; let first = &v[0]; grow(&mut v); println!("{first}"); }`,
    }));

  test("is silent for an early return in between", () =>
    expectSilent({
      rule,
      before: `fn run(v: &mut Vec<u8>, stop: bool) { let first = &v[0]; v.push(2); if stop { return; } println!("{first}"); }`,
    }));
});

describe(borrowLater.name, () => {
  const rule = borrowLater;

  test("starts a mutable borrow after the read", () =>
    expectFix({
      rule,
      before: `fn main() { let mut n = 1; let r = &mut n; let old = n; *r += old; }`,
      after: `fn main() { let mut n = 1; let old = n; let r = &mut n; *r += old; }`,
    }));

  test("is silent for a borrow that is used on both sides", () =>
    expectSilent({ rule, before: `fn main() { let mut n = 1; let r = &mut n; *r += 1; let old = n; *r += old; }` }));
});

describe(hoistValue.name, () => {
  const rule = hoistValue;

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
});

describe(copyOut.name, () => {
  const rule = copyOut;

  test("copies an element", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v = vec![1]; let first = &v[0]; v.clear(); v.push(*first); }`,
      after: `fn main() { let mut v = vec![1]; let first = v[0]; v.clear(); v.push(first); }`,
      others: ["Make `first` a copy with `clone()`"],
    }));

  test("copies what a lookup found", () =>
    expectFix({
      rule,
      before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0) { m.clear(); m.insert(1, *n); } }`,
      after: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0).cloned() { m.clear(); m.insert(1, n); } }`,
    }));

  test("is silent for a mutable borrow, whose writes a copy would lose", () =>
    expectSilent({ rule, before: `fn main() { let mut v = vec![1]; let first = &mut v[0]; v.clear(); *first = 2; }` }));
});

describe(loopOverCopy.name, () => {
  const rule = loopOverCopy;

  test("loops over a copy", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v = vec![1]; for n in &v { v.push(*n); } }`,
      after: `fn main() { let mut v = vec![1]; for n in &v.clone() { v.push(*n); } }`,
    }));

  test("is silent for a loop that removes by position", () =>
    expectSilent({
      rule,
      before: `fn main() { let mut v = vec![1]; for (i, _) in v.iter().enumerate() { v.remove(i); } }`,
    }));
});

describe(loopByIndex.name, () => {
  const rule = loopByIndex;

  test("frees self for a method call", () =>
    expectFix({
      rule,
      before: `struct Team { scores: Vec<u8>, bonus: u8 }
impl Team {
    fn bonus(&self) -> u8 { self.bonus }
    fn reward(&mut self) { for s in &mut self.scores { *s += self.bonus(); } }
}`,
      after: `struct Team { scores: Vec<u8>, bonus: u8 }
impl Team {
    fn bonus(&self) -> u8 { self.bonus }
    fn reward(&mut self) { for i in 0..self.scores.len() { self.scores[i] += self.bonus(); } }
}`,
    }));

  test("is silent for a method that changes the collection", () =>
    expectSilent({
      rule,
      before: `struct Team { scores: Vec<u8> }
impl Team {
    fn reset(&mut self) { self.scores.clear(); }
    fn check(&mut self) { for s in &self.scores { self.reset(); } }
}`,
    }));
});

describe(retainInsteadOfLoop.name, () => {
  const rule = retainInsteadOfLoop;

  test("retains the other items", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v = vec![1]; for (i, n) in v.iter().enumerate() { if *n > 1 { v.remove(i); } } }`,
      after: `fn main() { let mut v = vec![1]; v.retain(|n| !(*n > 1)); }`,
    }));

  test("is silent for a loop that does more", () =>
    expectSilent({
      rule,
      before: `fn main() { let mut v = vec![1]; for (i, n) in v.iter().enumerate() { if *n > 1 { print!("{n}"); v.remove(i); } } }`,
    }));
});

describe(swapElements.name, () => {
  const rule = swapElements;

  test("swaps within one slice", () =>
    expectFix({
      rule,
      before: `fn flip(v: &mut [u8], i: usize) { std::mem::swap(&mut v[i], &mut v[i + 1]); }`,
      after: `fn flip(v: &mut [u8], i: usize) { v.swap(i, i + 1); }`,
    }));

  test("is silent for another function", () =>
    expectSilent({
      rule,
      before: `fn mix(a: &mut u8, b: &mut u8) {}
fn flip(v: &mut [u8], i: usize) { mix(&mut v[i], &mut v[0]); }`,
    }));
});

describe(splitSlice.name, () => {
  const rule = splitSlice;

  test("splits a slice once", () =>
    expectFix({
      rule,
      before: `fn halve(v: &mut [u8], at: usize) { let a = &mut v[..at]; let b = &mut v[at..]; a.swap_with_slice(b); }`,
      after: `fn halve(v: &mut [u8], at: usize) { let (a, b) = v.split_at_mut(at); a.swap_with_slice(b); }`,
    }));

  test("is silent for halves that overlap", () =>
    expectSilent({
      rule,
      before: `fn halve(v: &mut [u8]) { let a = &mut v[..3]; let b = &mut v[2..]; a.swap_with_slice(b); }`,
    }));
});

describe(testThenBorrow.name, () => {
  const rule = testThenBorrow;

  test("tests for the key before it borrows", () =>
    expectFix({
      rule,
      before: `fn cached(m: &mut std::collections::HashMap<u8, u8>) -> &u8 {
    if let Some(n) = m.get(&1) { return n; }
    m.insert(1, 2);
    &m[&1]
}`,
      after: `fn cached(m: &mut std::collections::HashMap<u8, u8>) -> &u8 {
    if m.contains_key(&1) { return &m[&1]; }
    m.insert(1, 2);
    &m[&1]
}`,
    }));

  test("is silent for a borrow that is not returned", () =>
    expectSilent({
      rule,
      before: `fn bump(m: &mut std::collections::HashMap<u8, u8>) { if let Some(n) = m.get(&0) { m.clear(); print!("{n}"); } }`,
    }));
});
