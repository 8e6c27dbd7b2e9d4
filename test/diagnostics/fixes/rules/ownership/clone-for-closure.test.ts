import { test } from "vitest";
import { cloneForClosure as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/clone-for-closure";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
