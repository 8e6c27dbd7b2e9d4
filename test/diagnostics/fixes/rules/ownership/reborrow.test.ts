import { test } from "vitest";
import { reborrow as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/reborrow";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lends a mutable reference on to a generic function", () =>
  expectFix({
    rule,
    before: `fn send(_: impl std::io::Write) {}
fn twice(out: &mut Vec<u8>) { send(out); send(out); }`,
    after: `fn send(_: impl std::io::Write) {}
fn twice(out: &mut Vec<u8>) { send(&mut *out); send(out); }`,
  }));

test("lends an optional mutable reference on", () =>
  expectFix({
    rule,
    before: `fn note(_: Option<&mut String>) {}
fn twice(mut log: Option<&mut String>) { note(log); note(log); }`,
    after: `fn note(_: Option<&mut String>) {}
fn twice(mut log: Option<&mut String>) { note(log.as_deref_mut()); note(log); }`,
  }));

test("is silent for an owned value", () =>
  expectSilent({
    rule,
    before: `fn twice(log: String) { drop(log); drop(log); }`,
  }));
