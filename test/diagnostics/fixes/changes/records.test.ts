import { test } from "vitest";
import { expectFollowed, expectGuessed, expectScaffold } from "../../../support/changes";

test("a tuple gets names", () =>
  expectFollowed(`#[derive(PartialEq)] struct P«(u8, u8);|{ x: u8, y: u8 }» struct Q(u8, (u8, u8));
    enum E { One«(u8)| { n: u8 }» }
    impl P { fn new(x: u8) -> Self { Self⟦(x, 0)| { x, y: 0 }⟧ } }
    fn main() {
      let (p, q) = (P::new(1), Q(1, (2, 3)));
      let P⟦(a, ..)| { x: a, .. }⟧ = p;
      if p == ⟦P(1, p.1)|(P { x: 1, y: p.y })⟧ { println!("{}", p.⟦0|x⟧ + q.0 + q.1.0); }
      assert!(matches!([1].map(⟦¦|n| ⟧E::One⟦| { n }⟧)[0], E::One⟦(1)| { n: 1 }⟧));
    }`));

test("names become a tuple", () =>
  expectFollowed(`struct P« { x: u8, y: u8 }|(u8, u8);»
    fn main() {
      let x = 1;
      let p = P⟦ { y: 2, x }|(x, 2)⟧;
      let P⟦ { y, .. }|(_, y)⟧ = P { ⟦x|0⟧: p.⟦y|1⟧, ..p };
    }`));

test("a tuple's fields change places, also where that gives no error", () =>
  expectFollowed(`struct P(«u8, u16|u16, u8»);
    fn main() { let p = P(⟦1u8, 2|2, 1u8⟧); let P(⟦a, _|_, a⟧) = P(⟦3, 4|4, 3⟧); println!("{}", p.⟦0|1⟧); }`));

test("a removed field is no longer given, matched or set", () =>
  expectFollowed(`struct S { a: u8, «b: u8,|» } enum E { V«(u8)|», W(u8«, bool|») }
    fn main() {
      let mut s = S { a: 1⟦, b: 2|⟧ };⟦
      s.b = 3;|⟧
      let S { a⟦, b: _|⟧ } = s;
      match E::V⟦(1)|⟧ { E::V⟦(_)|⟧ => {}, E::W(n⟦, _|⟧) => {} }
    }`));

test("a pattern that tested the removed field is a guess", () =>
  expectGuessed(
    "enum E { V(u8«, bool|») } fn f(e: E) -> bool { matches!(e, E::V(_⟦, true|⟧)) } fn main() {}",
    "the pattern no longer tests for `true`",
  ));

test("a new field is passed along, or left open", () =>
  expectScaffold(`#[derive(Default)] struct S { a: u8, «|name: String» }
    fn f(name: String) -> S { S { a: 1⟦|, name⟧ } }
    fn main() {
      let S { a⟦|, name: _⟧ } = S {
        a: 2,⟦|
        name: todo!(),⟧
      };
      S { a, ..S::default() };
    }`));

test("a new variant gets an arm in each match that needs one", () =>
  expectScaffold(`mod m { pub enum E { A, «|B(u8)» } }
    impl m::E { fn f(&self) -> u8 { match self { Self::A => 1⟦|, Self::B(_) => todo!()⟧ } } }
    fn main() { match m::E::A { m::E::A => {}⟦| m::E::B(_) => todo!()⟧ } match m::E::A { _ => {} } }`));

test("a pattern that is a macro's argument stays a pattern", () =>
  expectFollowed(`enum Token { Start«(u8)| { width: u8 }», End }
    macro_rules! is { ($value:expr, $shape:pat) => { match $value { $shape => true, _ => false } } }
    fn main() { is!(Token::End, Token::Start⟦(..)| { .. }⟧); is!(Token::End, Token::Start⟦(_)| { width: _ }⟧); }`));
