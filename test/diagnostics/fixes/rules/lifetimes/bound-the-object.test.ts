import { test } from "vitest";
import { boundTheObject as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/bound-the-object";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("frees a returned object from the reference's lifetime", () =>
  expectFix({
    rule,
    before: `trait Shape {}
fn first(all: &mut Vec<Box<dyn Shape>>) -> Option<&mut dyn Shape> { all.first_mut().map(|each| each.as_mut()) }`,
    after: `trait Shape {}
fn first(all: &mut Vec<Box<dyn Shape>>) -> Option<&mut (dyn Shape + 'static)> { all.first_mut().map(|each| each.as_mut()) }`,
  }));

test("is silent without an object", () =>
  expectSilent({
    rule,
    before: `fn pick<'a>(_: &'a str, other: &str) -> Option<&'a str> { let r: Option<&'static str> = Some(other); r }`,
  }));
