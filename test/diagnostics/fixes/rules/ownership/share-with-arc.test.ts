import { test } from "vitest";
import { shareWithArc as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/share-with-arc";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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

test("shares a value that the threads only read", () =>
  expectFix({
    rule,
    before: `use std::sync::Arc;
fn main() {
    let v = vec![1];
    for _ in 0..2 {
        std::thread::spawn(|| v.len());
    }
}`,
    after: `use std::sync::Arc;
fn main() {
    let v = Arc::new(vec![1]);
    for _ in 0..2 {
        let v = Arc::clone(&v);
        std::thread::spawn(move || v.len());
    }
}`,
  }));

test("is silent for a value that a thread changes without a lock", () =>
  expectSilent({ rule, before: `fn main() { let mut v = vec![1]; std::thread::spawn(|| v.push(2)); }` }));
