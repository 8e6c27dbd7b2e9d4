import { describe, test } from "vitest";
import { connectLifetimes } from "../../diagnostics/src/fixes/rules/lifetimes/connect-lifetimes";
import { connectResult } from "../../diagnostics/src/fixes/rules/lifetimes/connect-result";
import { lifetimeInBound } from "../../diagnostics/src/fixes/rules/lifetimes/lifetime-in-bound";
import { lifetimeOnType } from "../../diagnostics/src/fixes/rules/lifetimes/lifetime-on-type";
import { lifetimesOfTrait } from "../../diagnostics/src/fixes/rules/lifetimes/lifetimes-of-trait";
import { misdeclaredLifetime } from "../../diagnostics/src/fixes/rules/lifetimes/misdeclared-lifetime";
import { outliveReceiver } from "../../diagnostics/src/fixes/rules/lifetimes/outlive-receiver";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(connectResult.name, () => {
  const rule = connectResult;

  test("ties the result only to the parameter that it comes from", () =>
    expectFix({
      rule,
      before: `fn after(text: &str, mark: &str) -> &str { &text[mark.len()..] }`,
      after: `fn after<'a>(text: &'a str, mark: &str) -> &'a str { &text[mark.len()..] }`,
      others: ["Tie the result of `after` to `text` and `mark`"],
    }));

  test("returns a literal as static", () =>
    expectFix({
      rule,
      before: `fn name() -> &str { "x" }`,
      after: `fn name() -> &'static str { "x" }`,
    }));

  test("is silent for a result that is made in the function", () =>
    expectSilent({ rule, before: `fn name() -> &str { let s = String::new(); &s }` }));
});

describe(lifetimeOnType.name, () => {
  const rule = lifetimeOnType;

  test("declares the lifetime on the struct, its impl and its constructor", () =>
    expectFix({
      rule,
      before: `struct Reader { text: &str }
impl Reader { fn new(text: &str) -> Self { Reader { text } } }`,
      after: `struct Reader<'a> { text: &'a str }
impl<'a> Reader<'a> { fn new(text: &'a str) -> Self { Reader { text } } }`,
    }));

  test("is silent for a function", () => expectSilent({ rule, before: `fn pick(a: &str, b: &str) -> &str { a }` }));
});

describe(connectLifetimes.name, () => {
  const rule = connectLifetimes;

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
      after: `fn pick<'a, 'b: 'a>(a: &'a str, b: &'b str) -> &'a str { if true { a } else { b } }`,
    }));

  test("ties a method's result to its argument", () =>
    expectFix({
      rule,
      before: `struct Echo;
impl Echo { fn say(&self, s: &str) -> &str { s } }`,
      after: `struct Echo;
impl Echo { fn say<'a>(&self, s: &'a str) -> &'a str { s } }`,
      others: ["Tie the result to `s` and `self`"],
    }));

  test("is silent for an error that is not about lifetimes", () =>
    expectSilent({ rule, before: `fn main() { prnt!("a"); }` }));
});

describe(outliveReceiver.name, () => {
  const rule = outliveReceiver;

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
});

describe(lifetimesOfTrait.name, () => {
  const rule = lifetimesOfTrait;

  test("copies the trait's lifetime", () =>
    expectFix({
      rule,
      before: `trait Named { fn name(&self) -> &'static str; }
impl Named for u8 { fn name(&self) -> &str { "byte" } }`,
      after: `trait Named { fn name(&self) -> &'static str; }
impl Named for u8 { fn name(&self) -> &'static str { "byte" } }`,
      others: ["Use these lifetimes in the trait's `name`"],
    }));

  test("is silent for another mismatch", () => expectSilent({ rule, before: `fn name() -> u8 { "byte" }` }));
});

describe(misdeclaredLifetime.name, () => {
  const rule = misdeclaredLifetime;

  test("removes an unused lifetime from the type and its mentions", () =>
    expectFix({
      rule,
      before: `struct Count<'a>(u8);
impl<'a> Count<'a> {}`,
      after: `struct Count(u8);
impl Count {}`,
    }));

  test("removes a lifetime that the impl already has", () =>
    expectFix({
      rule,
      before: `struct Word<'w>(&'w str);
impl<'w> Word<'w> { fn set<'w>(&mut self, s: &'w str) { self.0 = s; } }`,
      after: `struct Word<'w>(&'w str);
impl<'w> Word<'w> { fn set(&mut self, s: &'w str) { self.0 = s; } }`,
    }));

  test("is silent for an unused type parameter", () => expectSilent({ rule, before: `struct Count<T>(u8);` }));
});

describe(lifetimeInBound.name, () => {
  const rule = lifetimeInBound;

  test("names the lifetime of an associated type", () =>
    expectFix({
      rule,
      before: `struct Words<'w>(&'w str);
impl<'w> Iterator for Words<'w> { type Item = &str; fn next(&mut self) -> Option<Self::Item> { None } }`,
      after: `struct Words<'w>(&'w str);
impl<'w> Iterator for Words<'w> { type Item = &'w str; fn next(&mut self) -> Option<Self::Item> { None } }`,
    }));

  test("requires one lifetime to outlive another", () =>
    expectFix({
      rule,
      before: `trait Within<'a>: 'a {}
struct Span<'s>(&'s str);
impl<'a, 's> Within<'a> for Span<'s> {}`,
      after: `trait Within<'a>: 'a {}
struct Span<'s>(&'s str);
impl<'a, 's: 'a> Within<'a> for Span<'s> {}`,
    }));

  test("is silent for a parameter called '_", () => expectSilent({ rule, before: `fn show<'_>() {}` }));
});
