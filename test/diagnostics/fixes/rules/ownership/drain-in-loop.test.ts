import { test } from "vitest";
import { drainInLoop as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/drain-in-loop";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
