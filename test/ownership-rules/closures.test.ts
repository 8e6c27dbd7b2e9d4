import { describe, test } from "vitest";
import { closureAnnotation } from "../../diagnostics/src/fixes/rules/lifetimes/closure-annotation";
import { ownForClosure } from "../../diagnostics/src/fixes/rules/lifetimes/own-for-closure";
import { cloneForClosure } from "../../diagnostics/src/fixes/rules/ownership/clone-for-closure";
import { closureKind } from "../../diagnostics/src/fixes/rules/ownership/closure-kind";
import { moveClosure } from "../../diagnostics/src/fixes/rules/ownership/move-closure";
import { shareWithArc } from "../../diagnostics/src/fixes/rules/ownership/share-with-arc";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(cloneForClosure.name, () => {
  const rule = cloneForClosure;

  test("gives each thread its own handle", () =>
    expectFix({
      rule,
      before: `use std::{sync::Arc, thread};
fn main() {
    let shared = Arc::new(1);
    for _ in 0..2 {
        thread::spawn(move || *shared);
    }
}`,
      after: `use std::{sync::Arc, thread};
fn main() {
    let shared = Arc::new(1);
    for _ in 0..2 {
        let shared = Arc::clone(&shared);
        thread::spawn(move || *shared);
    }
}`,
    }));

  test("names the clone when the original is used later", () =>
    expectFix({
      rule,
      before: `fn main() {
    let (tx, _rx) = std::sync::mpsc::channel();
    std::thread::spawn(move || tx.send(1));
    tx.send(2).ok();
}`,
      after: `fn main() {
    let (tx, _rx) = std::sync::mpsc::channel();
    let tx_clone = tx.clone();
    std::thread::spawn(move || tx_clone.send(1));
    tx.send(2).ok();
}`,
    }));

  test("is silent for a move outside any closure", () =>
    expectSilent({ rule, before: `fn main() { let a = String::new(); drop(a); drop(a); }` }));
});

describe(shareWithArc.name, () => {
  const rule = shareWithArc;

  test("shares a lock between threads", () =>
    expectFix({
      rule,
      before: `use std::sync::Mutex;
fn main() {
    let lock = Mutex::new(0);
    for _ in 0..2 {
        std::thread::spawn(|| lock.is_poisoned());
    }
}`,
      after: `use std::sync::Mutex;
use std::sync::Arc;
fn main() {
    let lock = Arc::new(Mutex::new(0));
    for _ in 0..2 {
        let lock = Arc::clone(&lock);
        std::thread::spawn(move || lock.is_poisoned());
    }
}`,
    }));

  test("is silent for a value that is no lock", () =>
    expectSilent({ rule, before: `fn main() { let v = vec![1]; std::thread::spawn(|| v.len()); }` }));
});

describe(moveClosure.name, () => {
  const rule = moveClosure;

  test("moves into a boxed closure", () =>
    expectFix({
      rule,
      before: `fn adder(n: u8) -> Box<dyn Fn(u8) -> u8> { Box::new(|x| x + n) }`,
      after: `fn adder(n: u8) -> Box<dyn Fn(u8) -> u8> { Box::new(move |x| x + n) }`,
    }));

  test("moves a clone when the value is used again, and leaves the format string alone", () =>
    expectFix({
      rule,
      before: `fn main() { let v = vec![1]; std::thread::spawn(|| print!("{v:?}")); drop(v); }`,
      after: `fn main() { let v = vec![1]; std::thread::spawn({ let v = v.clone(); move || print!("{v:?}") }); drop(v); }`,
    }));

  test("is silent for a borrow outside any closure", () =>
    expectSilent({ rule, before: `fn main() { let r; { let n = 1; r = &n; } print!("{r}"); }` }));
});

describe(closureKind.name, () => {
  const rule = closureKind;

  test("accepts a closure that changes its captures", () =>
    expectFix({
      rule,
      before: `fn run<F>(f: F) where F: Fn() { f() }
fn main() { let mut n = 0; run(|| n += 1); }`,
      after: `fn run<F>(mut f: F) where F: FnMut() { f() }
fn main() { let mut n = 0; run(|| n += 1); }`,
    }));

  test("is silent for a variable that is simply not mutable", () =>
    expectSilent({ rule, before: `fn main() { let v = vec![1]; v.push(2); }` }));
});

describe(ownForClosure.name, () => {
  const rule = ownForClosure;

  test("copies a parameter for a thread", () =>
    expectFix({
      rule,
      before: `fn start(s: &str) { std::thread::spawn(move || s.len()); }`,
      after: `fn start(s: &str) { let s = s.to_owned(); std::thread::spawn(move || s.len()); }`,
    }));

  test("copies the fields that a thread uses", () =>
    expectFix({
      rule,
      before: `struct Job { name: String }
impl Job { fn start(&self) { std::thread::spawn(|| self.name.len()); } }`,
      after: `struct Job { name: String }
impl Job { fn start(&self) { let name = self.name.clone(); std::thread::spawn(move || name.len()); } }`,
    }));

  test("is silent for a mutable reference, whose writes a copy would lose", () =>
    expectSilent({ rule, before: `fn start(v: &mut Vec<u8>) { std::thread::spawn(move || v.push(1)); }` }));
});

describe(closureAnnotation.name, () => {
  const rule = closureAnnotation;

  test("lets the parameter's lifetime be inferred", () =>
    expectFix({
      rule,
      before: `fn main() { let mut seen: Vec<&u8> = vec![]; let mut see = |n: &u8| seen.push(n); see(&1); }`,
      after: `fn main() { let mut seen: Vec<&u8> = vec![]; let mut see = |n| seen.push(n); see(&1); }`,
    }));

  test("is silent for a function's parameter", () =>
    expectSilent({ rule, before: `fn start(s: &str) { std::thread::spawn(move || s.len()); }` }));
});
