import { test } from "vitest";
import { connectLifetimes as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/connect-lifetimes";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("gives two parameters one lifetime", () =>
  expectFix({
    rule,
    before: `fn add(v: &mut Vec<&str>, s: &str) { v.push(s); }`,
    after: `fn add<'a>(v: &mut Vec<&'a str>, s: &'a str) { v.push(s); }`,
  }));

test("relates two named lifetimes", () =>
  expectFix({
    rule,
    before: `fn pick<'a, 'b>(a: &'a str, b: &'b str) -> &'a str { if true { a } else { b } }`,
    after: `fn pick<'a>(a: &'a str, b: &'a str) -> &'a str { if true { a } else { b } }`,
    others: ["Require `'b: 'a`"],
  }));

test("ties a method's result to its argument", () =>
  expectFix({
    rule,
    before: `struct Echo;
impl Echo { fn say(&self, s: &str) -> &str { s } }`,
    after: `struct Echo;
impl Echo { fn say<'a>(&self, s: &'a str) -> &'a str { s } }`,
    others: ["Give `s` and `self` one lifetime"],
  }));

test("is silent for an error that is not about lifetimes", () =>
  expectOtherKind({ rule, before: `fn main() { prnt!("a"); }` }));
