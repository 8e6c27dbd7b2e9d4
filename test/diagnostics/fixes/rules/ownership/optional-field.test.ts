import { test } from "vitest";
import { optionalField as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/optional-field";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets a destructor take the thread that it joins", () =>
  expectFix({
    rule,
    before: `struct Worker { thread: std::thread::JoinHandle<()> }
fn start() -> Worker { Worker { thread: std::thread::spawn(|| {}) } }
impl Drop for Worker { fn drop(&mut self) { self.thread.join().unwrap(); } }`,
    after: `struct Worker { thread: Option<std::thread::JoinHandle<()>> }
fn start() -> Worker { Worker { thread: Some(std::thread::spawn(|| {})) } }
impl Drop for Worker { fn drop(&mut self) { self.thread.take().unwrap().join().unwrap(); } }`,
  }));

test("is silent in a method that may be called twice", () =>
  expectSilent({
    rule,
    before: `struct Worker { thread: std::thread::JoinHandle<()> }
impl Worker { fn stop(&mut self) { self.thread.join().unwrap(); } }`,
  }));
