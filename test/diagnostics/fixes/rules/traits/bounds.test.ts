import { test } from "vitest";
import { bounds } from "../../../../../diagnostics/src/fixes/rules/traits/bounds";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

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

test("guesses what a closure returns inside an expression", () =>
  expectChange(bounds, `fn twice<F«→: Fn(i32) -> i32»>(f: F) -> i32 { f(1) + f(2) }`));

test("reads an argument's type from a loop's range and through a borrow", () =>
  expectChange(bounds, `fn repeat<F«→: FnMut(&u8)»>(times: u8, mut f: F) { for n in 0..times { f(&n); } }`, {
    others: ["Require `F: Fn(&u8)`"],
  }));

test("names the target of as_ref", () =>
  expectChange(bounds, `fn letters<T«→: AsRef<str>»>(text: T) -> usize { text.as_ref().chars().count() }`));
