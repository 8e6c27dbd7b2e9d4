import { test } from "vitest";
import { loosenSignature as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/loosen-signature";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets results outlive the borrow of the reader", () =>
  expectFix({
    rule,
    before: `struct Reader<'a>(&'a str);
impl<'a> Reader<'a> { fn rest(&mut self) -> &str { self.0 } }
fn both(mut r: Reader) { let a = r.rest(); let b = r.rest(); print!("{a}{b}"); }`,
    after: `struct Reader<'a>(&'a str);
impl<'a> Reader<'a> { fn rest(&mut self) -> &'a str { self.0 } }
fn both(mut r: Reader) { let a = r.rest(); let b = r.rest(); print!("{a}{b}"); }`,
  }));

test("is silent for a struct that owns its data", () =>
  expectSilent({
    rule,
    before: `struct Reader(String);
impl Reader { fn rest(&mut self) -> &str { &self.0 } }
fn both(mut r: Reader) { let a = r.rest(); let b = r.rest(); print!("{a}{b}"); }`,
  }));
