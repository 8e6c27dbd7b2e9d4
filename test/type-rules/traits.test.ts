import { describe, test } from "vitest";
import { associatedTypes } from "../../diagnostics/src/fixes/rules/traits/associated-types";
import { borrowedBound } from "../../diagnostics/src/fixes/rules/traits/borrowed-bound";
import { bounds } from "../../diagnostics/src/fixes/rules/traits/bounds";
import { derives } from "../../diagnostics/src/fixes/rules/traits/derives";
import { display } from "../../diagnostics/src/fixes/rules/traits/display";
import { operatorAssignment } from "../../diagnostics/src/fixes/rules/traits/operator-assignment";
import { resultReturn } from "../../diagnostics/src/fixes/rules/traits/result-return";
import { threadSafety } from "../../diagnostics/src/fixes/rules/traits/thread-safety";
import { traitSignature } from "../../diagnostics/src/fixes/rules/traits/trait-signature";
import { fieldwiseOperator } from "../../diagnostics/src/fixes/rules/traits/fieldwise-operator";
import { unnamedTrait } from "../../diagnostics/src/fixes/rules/traits/unnamed-trait";
import { expectChange, expectNoProposal } from "./marked-change";

describe("derives", () => {
  test("derives for the types of the fields too", () =>
    expectChange(
      derives,
      `«→#[derive(Debug)]
»enum Suit { Clubs }
#[derive(Clone, Copy)]
struct Rank;
«→#[derive(Debug)]
»struct Card { suit: Suit }
fn main() { println!("{:?}", Card { suit: Suit::Clubs }); }`,
    ));

  test("adds what an order needs to the list that is there", () =>
    expectChange(
      derives,
      `#[derive(PartialEq«→, Eq, PartialOrd, Ord»)] struct Age(u8); fn main() { [Age(1)].sort(); }`,
      { title: "Derive `Eq`, `PartialOrd`, `Ord` for `Age`" },
    ));

  test("needs no default for what a list holds", () =>
    expectChange(derives, `struct Card; «→#[derive(Default)] »struct Hand(Vec<Card>); fn main() { Hand::default(); }`));

  test("cannot derive Display", () => expectNoProposal(derives, `struct Age; fn main() { println!("{}", Age); }`));
});

describe("bounds", () => {
  test("bounds an operator with its output", () =>
    expectChange(bounds, `fn sum<T«→: std::ops::Add<Output = T>»>(a: T, b: T) -> T { a + b }`));

  test("extends a where clause, with the imported name", () =>
    expectChange(bounds, `use std::fmt::Debug; fn show<T>(a: T) where T: Clone«→ + Debug» { println!("{a:?}"); }`));

  test("adds a supertrait", () =>
    expectChange(
      bounds,
      `trait Named { fn name(&self); } trait Pet«→: Named» {} fn call(pet: &dyn Pet) { pet.name(); }`,
    ));

  test("makes a parameter callable", () =>
    expectChange(bounds, `fn apply<F«→: FnOnce(u8) -> u8»>(f: F, n: u8) -> u8 { f(n) }`, {
      others: ["Require `F: Fn(u8) -> u8`"],
    }));

  test("leaves a concrete type alone", () => expectNoProposal(bounds, `println!("{}", vec![1]);`));
});

describe("display", () => {
  test("prints with Debug", () => expectChange(display, `println!("{:>4«→?»}", vec![1]);`));

  test("implements it where a trait needs it", () =>
    expectChange(
      display,
      `«→#[derive(Debug)]
»struct Id;«→

impl std::fmt::Display for Id {
  fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
    std::fmt::Debug::fmt(self, f)
  }
}»
fn main() {
  Id.to_string();
}`,
    ));

  test("leaves a type parameter to its bounds", () =>
    expectNoProposal(display, `fn show<T>(a: T) { println!("{}", a); }`));
});

describe("result return", () => {
  test("wraps every returned value", () =>
    expectChange(
      resultReturn,
      `fn read(s: &str) -> «→Result<»u8«→, Box<dyn std::error::Error>>» { if s.is_empty() { return «→Ok(»0«→)»; } «→Ok(»s.parse::<u8>()?«→)» }`,
    ));

  test("returns an Option for a question mark on one", () =>
    expectChange(resultReturn, `fn first(v: &[u8]) -> «→Option<»u8«→>» { «→Some(»*v.first()?«→)» }`));

  test("cannot change a signature that a trait sets", () =>
    expectNoProposal(resultReturn, `struct Log; impl Drop for Log { fn drop(&mut self) { "1".parse::<u8>()?; } }`));
});

describe("thread safety", () => {
  test("swaps the pointer and its import", () =>
    expectChange(
      threadSafety,
      `use std::«rc::Rc→sync::Arc»; fn main() { let n = «Rc→Arc»::new(1); std::thread::spawn(move || drop(n)); }`,
    ));

  test("leaves other types that cannot be sent", () =>
    expectNoProposal(threadSafety, `let p = &1 as *const i32; std::thread::spawn(move || drop(p));`));
});

describe("trait signature", () => {
  test("follows the trait and keeps the names", () =>
    expectChange(
      traitSignature,
      `trait Store { fn put(&mut self, item: u8) -> bool; } impl Store for () { fn put(&«→mut »self, _mine: «u16→u8») -> bool { true } }`,
      { others: ["Change the trait's `put` to match"] },
    ));

  test("changes the trait when every impl disagrees with it", () =>
    expectChange(
      traitSignature,
      `trait Fly { fn fly(«→&»self); } impl Fly for u8 { fn fly(&self) {} } impl Fly for i8 { fn fly(&self) {} }`,
    ));

  test("follows a trait of the standard library", () =>
    expectChange(traitSignature, `struct Log; impl Drop for Log { fn drop(&«→mut »self) {} }`));

  test("leaves a method that a macro writes", () =>
    expectNoProposal(
      traitSignature,
      `struct Log; macro_rules! d { () => { fn drop(self) {} } } impl Drop for Log { d!(); }`,
    ));
});

describe("associated types", () => {
  test("reads the item type from next", () =>
    expectChange(
      associatedTypes,
      `struct Ones;
impl Iterator for Ones {
    «→type Item = u8;

    »fn next(&mut self) -> Option<u8> { Some(1) }
}`,
    ));

  test("has nothing to read it from", () =>
    expectNoProposal(
      associatedTypes,
      `struct Ones; impl Iterator for Ones { fn next(&mut self) -> Option<Self::Item> { None } }`,
    ));
});

describe("operator assignment", () => {
  test("uses the plain operator", () =>
    expectChange(
      operatorAssignment,
      `struct N; impl std::ops::Sub for N { type Output = N; fn sub(self, _: N) -> N { N } } fn f(mut n: N) { n «-=→= n -» «→(»N - N«→)»; }`,
    ));

  test("would evaluate an index twice", () =>
    expectNoProposal(operatorAssignment, `struct N; fn f(mut v: Vec<N>, i: fn() -> usize) { v[i()] += N; }`));
});

describe("borrowed bound", () => {
  test("lends a String as a pattern", () =>
    expectChange(borrowedBound, `fn has(text: &str, word: String) -> bool { text.contains(word«→.as_str()») }`));

  test("removes a borrow that the bound rejects", () =>
    expectChange(borrowedBound, `fn take(_: impl Into<u32>) {} fn main() { take(«&→»1u8); }`));

  test("leaves an owned value alone", () =>
    expectNoProposal(borrowedBound, `fn take(_: impl Into<u32>) {} fn main() { take(()); }`));
});

describe("bounds that the compiler leaves open", () => {
  test("guesses what a closure returns inside an expression", () =>
    expectChange(bounds, `fn twice<F«→: Fn(i32) -> i32»>(f: F) -> i32 { f(1) + f(2) }`));

  test("reads an argument's type from a loop's range and through a borrow", () =>
    expectChange(bounds, `fn repeat<F«→: FnMut(&u8)»>(times: u8, mut f: F) { for n in 0..times { f(&n); } }`, {
      others: ["Require `F: Fn(&u8)`"],
    }));

  test("names the target of as_ref", () =>
    expectChange(bounds, `fn letters<T«→: AsRef<str>»>(text: T) -> usize { text.as_ref().chars().count() }`));
});

describe("fieldwise operator", () => {
  const block = (value: string) =>
    `\n\nimpl std::ops::Sub for Size {\n    type Output = Self;\n\n    fn sub(self, other: Self) -> Self {\n        ${value}\n    }\n}`;

  test.each([
    ["struct Size(u8, f32);", "Self(self.0 - other.0, self.1 - other.1)"],
    ["struct Size { w: u8, h: u8 }", "Self { w: self.w - other.w, h: self.h - other.h }"],
  ])("subtracts each field of %s", (item, value) =>
    expectChange(fieldwiseOperator, `${item}«→${block(value)}»\nfn gap(a: Size, b: Size) -> Size { a - b }`),
  );

  test("does not guess what a product is", () =>
    expectNoProposal(fieldwiseOperator, `struct Size(u8); fn area(a: Size, b: Size) -> Size { a * b }`));
});

describe("unnamed trait", () => {
  const PET = `trait Pet { fn name(&self); } struct Cat; fn show(_: &impl Pet) {} fn main() { show(&Cat); }`;

  test("turns a block of the trait's methods into its impl", () =>
    expectChange(unnamedTrait, `${PET} impl «→Pet for »Cat { «pub →»fn name(&self) {} }`));

  test("leaves a block that has other methods too", () =>
    expectNoProposal(unnamedTrait, `${PET} impl Cat { fn name(&self) {} fn purr(&self) {} }`));
});
