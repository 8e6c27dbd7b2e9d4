import { describe, test } from "vitest";
import { bindTemporary } from "../../diagnostics/src/fixes/rules/lifetimes/bind-temporary";
import { consumeTheCollection } from "../../diagnostics/src/fixes/rules/lifetimes/consume-the-collection";
import { liftBinding } from "../../diagnostics/src/fixes/rules/lifetimes/lift-binding";
import { ownTheField } from "../../diagnostics/src/fixes/rules/lifetimes/own-the-field";
import { returnOwned } from "../../diagnostics/src/fixes/rules/lifetimes/return-owned";
import { storeOwned } from "../../diagnostics/src/fixes/rules/lifetimes/store-owned";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(liftBinding.name, () => {
  const rule = liftBinding;

  test("moves a constant's declaration out", () =>
    expectFix({
      rule,
      before: `fn main() {
    let r;
    {
        let n = 1;
        r = &n;
    }
    print!("{r}");
}`,
      after: `fn main() {
    let r;
    let n = 1;
    {
        r = &n;
    }
    print!("{r}");
}`,
    }));

  test("declares outside what must still be computed inside", () =>
    expectFix({
      rule,
      before: `fn show(n: u8) { let mut r = ""; if n > 0 { let s = n.to_string(); r = &s; } print!("{r}"); }`,
      after: `fn show(n: u8) { let mut r = ""; let s; if n > 0 { s = n.to_string(); r = &s; } print!("{r}"); }`,
    }));

  test("is silent for a variable of a loop's round", () =>
    expectSilent({
      rule,
      before: `fn main() { let mut v = vec![]; for n in 0..2 { let m = n; v.push(&m); } drop(v); }`,
    }));
});

describe(bindTemporary.name, () => {
  const rule = bindTemporary;

  test("names the temporary", () =>
    expectFix({
      rule,
      before: `fn show(s: &str) { let t = s.to_uppercase().trim(); print!("{t}"); }`,
      after: `fn show(s: &str) { let uppercase = s.to_uppercase(); let t = uppercase.trim(); print!("{t}"); }`,
    }));

  test("still computes it only in its branch", () =>
    expectFix({
      rule,
      before: `fn show(n: u8) { let s = match n { 0 => "", _ => n.to_string().as_str() }; print!("{s}"); }`,
      after: `fn show(n: u8) { let text; let s = match n { 0 => "", _ => { text = n.to_string(); text.as_str() } }; print!("{s}"); }`,
    }));

  test("is silent for a temporary of a loop's round", () =>
    expectSilent({
      rule,
      before: `fn main() { let mut v = vec![]; for n in 0..2 { v.push(n.to_string().as_str()); } drop(v); }`,
    }));
});

describe(consumeTheCollection.name, () => {
  const rule = consumeTheCollection;

  test("lets the iterator own the items", () =>
    expectFix({
      rule,
      before: `fn items(v: Vec<u8>) -> impl Iterator<Item = u8> { v.iter().copied() }`,
      after: `fn items(v: Vec<u8>) -> impl Iterator<Item = u8> { v.into_iter() }`,
    }));

  test("is silent for a plain reference", () => expectSilent({ rule, before: `fn item<'a>(n: u8) -> &'a u8 { &n }` }));
});

describe(returnOwned.name, () => {
  const rule = returnOwned;

  test("returns the string itself, from every branch", () =>
    expectFix({
      rule,
      before: `fn label(n: u8) -> &'static str { if n == 0 { return "none"; } &format!("{n}") }`,
      after: `fn label(n: u8) -> String { if n == 0 { return "none".to_string(); } format!("{n}") }`,
    }));

  test("owns the items of a collection", () =>
    expectFix({
      rule,
      before: `fn words(s: &str) -> Vec<&str> { let t = s.to_lowercase(); t.split(' ').collect() }`,
      after: `fn words(s: &str) -> Vec<String> { let t = s.to_lowercase(); t.split(' ').map(str::to_string).collect() }`,
    }));

  test("drops the lifetime that is no longer used", () =>
    expectFix({
      rule,
      before: `fn make<'a>() -> Option<&'a Vec<u8>> { let v = vec![]; Some(&v) }`,
      after: `fn make() -> Option<Vec<u8>> { let v = vec![]; Some(v) }`,
    }));

  test("is silent for a borrow that is not returned", () =>
    expectSilent({ rule, before: `fn id(s: &str) -> &str { let r; { let n = 1; r = &n; } print!("{r}"); s }` }));
});

describe(storeOwned.name, () => {
  const rule = storeOwned;

  test("keeps the value itself", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v = vec![]; for n in 0..2 { let s = n.to_string(); v.push(&s); } drop(v); }`,
      after: `fn main() { let mut v = vec![]; for n in 0..2 { let s = n.to_string(); v.push(s); } drop(v); }`,
      others: ["Keep a clone in `v`"],
    }));

  test("keeps copies of a buffer that is reused", () =>
    expectFix({
      rule,
      before: `fn main() { let mut v: Vec<&str> = vec![]; let mut s = String::new(); loop { s.clear(); let t = s.trim(); v.push(t); } }`,
      after: `fn main() { let mut v: Vec<String> = vec![]; let mut s = String::new(); loop { s.clear(); let t = s.trim(); v.push(t.to_string()); } }`,
    }));

  test("collects owned strings from a closure", () =>
    expectFix({
      rule,
      before: `fn show(v: &[u8]) { let w: Vec<&str> = v.iter().map(|n| n.to_string().as_str()).collect(); }`,
      after: `fn show(v: &[u8]) { let w: Vec<String> = v.iter().map(|n| n.to_string()).collect(); }`,
    }));

  test("is silent for a borrow that is only passed on", () =>
    expectSilent({
      rule,
      before: `fn keep(_: &'static u8) {}
fn main() { let n = 1; keep(&n); }`,
    }));
});

describe(ownTheField.name, () => {
  const rule = ownTheField;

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
});
