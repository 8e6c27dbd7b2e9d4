import { describe, test } from "vitest";
import { cloneValue } from "../../diagnostics/src/fixes/rules/ownership/clone-value";
import { compareByReference } from "../../diagnostics/src/fixes/rules/ownership/compare-by-reference";
import { deriveCopy } from "../../diagnostics/src/fixes/rules/ownership/derive-copy";
import { drainInLoop } from "../../diagnostics/src/fixes/rules/ownership/drain-in-loop";
import { dropLater } from "../../diagnostics/src/fixes/rules/ownership/drop-later";
import { keepReturnedValue } from "../../diagnostics/src/fixes/rules/ownership/keep-returned-value";
import { takeFromPlace } from "../../diagnostics/src/fixes/rules/ownership/take-from-place";
import { useBeforeMove } from "../../diagnostics/src/fixes/rules/ownership/use-before-move";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(takeFromPlace.name, () => {
  const rule = takeFromPlace;

  test("takes an option that is filled again", () =>
    expectFix({
      rule,
      before: `struct Node { next: Option<Box<Node>> }
fn grow(n: &mut Node) { n.next = Some(Box::new(Node { next: n.next })); }`,
      after: `struct Node { next: Option<Box<Node>> }
fn grow(n: &mut Node) { n.next = Some(Box::new(Node { next: n.next.take() })); }`,
    }));

  test("leaves a plain variant behind while the next state is made", () =>
    expectFix({
      rule,
      before: `enum Job { Idle, Busy(String), Done(String) }
struct Desk { job: Job }
fn step(d: &mut Desk) { d.job = match d.job { Job::Busy(s) => Job::Done(s), other => other }; }`,
      after: `enum Job { Idle, Busy(String), Done(String) }
struct Desk { job: Job }
fn step(d: &mut Desk) { d.job = match std::mem::replace(&mut d.job, Job::Idle) { Job::Busy(s) => Job::Done(s), other => other }; }`,
    }));

  test("is silent for a shared reference", () =>
    expectSilent({
      rule,
      before: `struct Desk { note: Option<String> }
fn note(d: &Desk) -> Option<String> { d.note }`,
    }));
});

describe(drainInLoop.name, () => {
  const rule = drainInLoop;

  test("drains the threads that it joins", () =>
    expectFix({
      rule,
      before: `struct Pool { threads: Vec<std::thread::JoinHandle<()>> }
fn stop(p: &mut Pool) { for t in &mut p.threads { t.join().ok(); } }`,
      after: `struct Pool { threads: Vec<std::thread::JoinHandle<()>> }
fn stop(p: &mut Pool) { for t in p.threads.drain(..) { t.join().ok(); } }`,
    }));

  test("is silent for a collection that is only lent for reading", () =>
    expectSilent({
      rule,
      before: `struct Pool { threads: Vec<std::thread::JoinHandle<()>> }
fn stop(p: &Pool) { for t in &p.threads { t.join().ok(); } }`,
    }));
});

describe(deriveCopy.name, () => {
  const rule = deriveCopy;

  test("derives Copy for a type and for its parts", () =>
    expectFix({
      rule,
      before: `enum Suit { Hearts }
#[derive(Clone)]
struct Card(Option<Suit>);
fn twice(s: &Card) -> Card { *s }`,
      after: `#[derive(Clone, Copy)]
enum Suit { Hearts }
#[derive(Clone, Copy)]
struct Card(Option<Suit>);
fn twice(s: &Card) -> Card { *s }`,
    }));

  test("bounds a type parameter", () =>
    expectFix({
      rule,
      before: `fn first<T: Ord>(v: &[T]) -> T { v[0] }`,
      after: `fn first<T: Ord + Copy>(v: &[T]) -> T { v[0] }`,
    }));

  test("is silent for a type that owns a string", () =>
    expectSilent({
      rule,
      before: `struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n, n) }`,
    }));
});

describe(cloneValue.name, () => {
  const rule = cloneValue;

  test("derives Clone where it is missing, and clones", () =>
    expectFix({
      rule,
      before: `struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n, n) }`,
      after: `#[derive(Clone)]
struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n.clone(), n) }`,
    }));

  test("shares an Rc, also in a macro", () =>
    expectFix({
      rule,
      before: `use std::rc::Rc;
fn main() { let a = Rc::new(1); let v = vec![a; 2]; drop(a); }`,
      after: `use std::rc::Rc;
fn main() { let a = Rc::new(1); let v = vec![Rc::clone(&a); 2]; drop(a); }`,
    }));

  test("spells out a shorthand field", () =>
    expectFix({
      rule,
      before: `struct Pet { name: String }
fn pet(name: String) -> (Pet, String) { (Pet { name }, name) }`,
      after: `struct Pet { name: String }
fn pet(name: String) -> (Pet, String) { (Pet { name: name.clone() }, name) }`,
    }));

  test("is silent for a type that cannot be cloned", () =>
    expectSilent({ rule, before: `fn twice(f: std::fs::File) -> (std::fs::File, std::fs::File) { (f, f) }` }));
});

describe(useBeforeMove.name, () => {
  const rule = useBeforeMove;

  test("prints a value before it is stored", () =>
    expectFix({
      rule,
      before: `fn keep(v: &mut Vec<String>, s: String) {
    v.push(s);
    println!("{s}");
}`,
      after: `fn keep(v: &mut Vec<String>, s: String) {
    println!("{s}");
    v.push(s);
}`,
    }));

  test("is silent for output that would change its order", () =>
    expectSilent({
      rule,
      before: `fn eat(s: String) { println!("{s}"); }
fn main() { let s = String::new(); eat(s); println!("{s}"); }`,
    }));
});

describe(dropLater.name, () => {
  const rule = dropLater;

  test("drops after the last use", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v = vec![1]; drop(v); v.push(2); }`,
      after: `fn main() { let mut v = vec![1]; v.push(2); drop(v); }`,
    }));

  test("is silent for a move that is no drop", () =>
    expectSilent({ rule, before: `fn main() { let mut v = vec![1]; let w = v; v.push(2); }` }));
});

describe(keepReturnedValue.name, () => {
  const rule = keepReturnedValue;

  test("keeps what a builder returns", () =>
    expectFix({
      rule,
      before: `struct Order(u8);
impl Order { fn size(self, n: u8) -> Self { Order(n) } }
fn main() { let o = Order(0); o.size(2); drop(o); }`,
      after: `struct Order(u8);
impl Order { fn size(self, n: u8) -> Self { Order(n) } }
fn main() { let mut o = Order(0); o = o.size(2); drop(o); }`,
    }));

  test("is silent for a method that returns something else", () =>
    expectSilent({
      rule,
      before: `struct Order(u8);
impl Order { fn size(self) -> u8 { self.0 } }
fn main() { let o = Order(0); o.size(); drop(o); }`,
    }));
});

describe(compareByReference.name, () => {
  const rule = compareByReference;

  test("sorts by a field without copying it", () =>
    expectFix({
      rule,
      before: `struct Pet { name: String }
fn sort(v: &mut [Pet]) { v.sort_by_key(|p| &p.name); }`,
      after: `struct Pet { name: String }
fn sort(v: &mut [Pet]) { v.sort_by(|a, b| a.name.cmp(&b.name)); }`,
    }));

  test("is silent for a closure that is no sort key", () =>
    expectSilent({
      rule,
      before: `struct Pet { name: String }
fn names(v: &[Pet]) { v.iter().map(|p| p.name); }`,
    }));
});
