import { test } from "vitest";
import { borrowParameter as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-parameter";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
