import { test } from "vitest";
import { splitLifetime as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/split-lifetime";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("gives a mutable reference a lifetime apart from its contents", () =>
  expectFix({
    rule,
    before: `struct Report<'a>(Vec<&'a str>);
struct Writer<'a> { report: &'a mut Report<'a> }
fn fill(mut report: Report) -> usize { Writer { report: &mut report }; report.0.len() }`,
    after: `struct Report<'a>(Vec<&'a str>);
struct Writer<'a, 'b> { report: &'b mut Report<'a> }
fn fill(mut report: Report) -> usize { Writer { report: &mut report }; report.0.len() }`,
  }));

test("is silent for a type that uses its lifetime once", () =>
  expectSilent({
    rule,
    before: `struct Name<'a>(&'a str);
fn main() { let name; { let text = String::new(); name = Name(&text); } name.0.len(); }`,
  }));
