import { test } from "vitest";
import { loosenSignature as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/loosen-signature";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectChange } from "../../../../support/marked-change";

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

test("ties a result to the data, and not to the borrow of self", () =>
  expectFix({
    rule,
    before: `struct Words<'a>(&'a str);
impl<'a> Words<'a> { fn next(&mut self) -> &str { self.0 } }
fn two(mut words: Words) -> usize { let (a, b) = (words.next(), words.next()); a.len() + b.len() }`,
    after: `struct Words<'a>(&'a str);
impl<'a> Words<'a> { fn next(&mut self) -> &'a str { self.0 } }
fn two(mut words: Words) -> usize { let (a, b) = (words.next(), words.next()); a.len() + b.len() }`,
  }));

test("frees a reference from the lifetime of what it refers to", () =>
  expectFix({
    rule,
    before: `struct Cursor<'a>(&'a str);
fn step<'a>(_: &'a mut Cursor<'a>) {}
fn two(mut cursor: Cursor) { step(&mut cursor); step(&mut cursor); }`,
    after: `struct Cursor<'a>(&'a str);
fn step(_: &mut Cursor<'_>) {}
fn two(mut cursor: Cursor) { step(&mut cursor); step(&mut cursor); }`,
  }));

test("frees a parameter that the result does not come from", () =>
  expectFix({
    rule,
    before: `fn after<'a>(text: &'a str, start: &'a str) -> &'a str { &text[start.len()..] }
fn rest(text: &str) -> &str { after(text, &String::from("a")) }`,
    after: `fn after<'a>(text: &'a str, start: &str) -> &'a str { &text[start.len()..] }
fn rest(text: &str) -> &str { after(text, &String::from("a")) }`,
  }));

test("changes a trait and its implementations together", () =>
  expectFix({
    rule,
    before: `trait Step<'a> { fn step(&'a mut self); }
impl<'a> Step<'a> for u8 { fn step(&'a mut self) {} }
fn two<'a>(it: &'a mut impl Step<'a>) { it.step(); it.step(); }`,
    after: `trait Step<'a> { fn step(&mut self); }
impl<'a> Step<'a> for u8 { fn step(&mut self) {} }
fn two<'a>(it: &'a mut impl Step<'a>) { it.step(); it.step(); }`,
  }));

test("finds the method that a macro calls", () =>
  expectChange(
    rule,
    `struct Scanner<'a>(&'a str);
macro_rules! twice { ($scanner:ident, $step:ident) => { $scanner.$step(); $scanner.$step(); }; }
impl<'a> Scanner<'a> { fn skip(&«'a →»mut self) {} }
fn run(mut scanner: Scanner) { twice!(scanner, skip); }`,
  ));

test("ties the result of a method that a macro calls to the data", () =>
  expectChange(
    rule,
    `struct Scanner<'a>(&'a str);
macro_rules! read { ($scanner:ident, $step:ident) => { $scanner.$step() }; }
impl<'a> Scanner<'a> { fn word(&mut self) -> &«→'a »str { self.0 } }
fn run(mut scanner: Scanner) { drop((read!(scanner, word), read!(scanner, word))); }`,
  ));

test("parts two lifetimes that an impl's header makes one", () =>
  expectChange(
    rule,
    `struct Copier<'from, 'to>(&'from mut &'from str, &'to mut &'to str);
impl<'a> Copier<'a, «'a→'_»> { fn run(&self) {} }
fn start(copier: &Copier) { copier.run(); }`,
  ));

test("follows a returned variable back to the call that made it", () =>
  expectChange(
    rule,
    `struct Bytes<'a>(&'a [u8]);
impl<'a> Bytes<'a> { fn tail(&«'a →»self) -> Self { Bytes(&self.0[1..]) } }
struct Reader<'a>(Bytes<'a>);
impl<'a> Reader<'a> { fn rest(&self) -> (Bytes<'a>, u8) { let tail = self.0.tail(); let all = tail; (all, 0) } }`,
  ));
