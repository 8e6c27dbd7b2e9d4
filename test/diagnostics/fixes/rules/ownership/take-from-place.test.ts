import { test } from "vitest";
import { takeFromPlace as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/take-from-place";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
