import { test } from "vitest";
import { borrowInArm as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-in-arm";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets the pattern of a cursor borrow", () =>
  expectFix({
    rule,
    before: `struct Node { key: u8, next: Option<Box<Node>> }
fn cut(mut link: &mut Option<Box<Node>>) {
    while let Some(node) = link.as_mut() { link = &mut node.next; }
    *link = None;
}`,
    after: `struct Node { key: u8, next: Option<Box<Node>> }
fn cut(mut link: &mut Option<Box<Node>>) {
    while let Some(node) = link { link = &mut node.next; }
    *link = None;
}`,
  }));

test("is silent for a shared borrow", () =>
  expectSilent({
    rule,
    before: `fn reset(mut o: Option<String>) { if let Some(s) = &o { o = None; s.len(); } }`,
  }));
