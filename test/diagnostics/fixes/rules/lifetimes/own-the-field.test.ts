import { test } from "vitest";
import { ownTheField as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/own-the-field";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("owns the field, and drops the lifetime everywhere", () =>
  expectFix({
    rule,
    before: `struct Tag<'a> { text: &'a str }
impl<'a> Tag<'a> {
    fn new(n: u8) -> Self { let s = n.to_string(); Tag { text: &s } }
    fn text(&self) -> &str { self.text }
}`,
    after: `struct Tag { text: String }
impl Tag {
    fn new(n: u8) -> Self { let s = n.to_string(); Tag { text: s } }
    fn text(&self) -> &str { &self.text }
}`,
  }));

test("is silent for a function without a struct", () =>
  expectSilent({ rule, before: `fn pick(a: &str, b: &str) -> &str { a }` }));
