import { test } from "vitest";
import { moveLater as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/move-later";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("stores a value once it is finished", () =>
  expectFix({
    rule,
    before: `struct Job { done: bool }
fn add(jobs: &mut Vec<Job>) {
    let mut job = Job { done: false };
    jobs.push(job);
    job.done = true;
}`,
    after: `struct Job { done: bool }
fn add(jobs: &mut Vec<Job>) {
    let mut job = Job { done: false };
    job.done = true;
    jobs.push(job);
}`,
  }));

test("is silent when the value is also read afterwards", () =>
  expectSilent({
    rule,
    before: `fn add(all: &mut Vec<String>) -> usize { let mut s = String::new(); all.push(s); s.push('a'); s.len() }`,
  }));
