import { test } from "vitest";
import { expectFollowed, expectGuessed } from "../../../support/changes";

test("a field, in shorthands, patterns and macros, and not its namesakes", () =>
  expectFollowed(`struct Date { «mon|month»: u8, min: u8 }
    struct Week { mon: u8 }
    macro_rules! of { ($d:expr, $f:ident) => { $d.$f }; ($d:expr) => { $d.⟦mon|month⟧ } }
    fn main() {
      let (mon, month) = (1, 2);
      let mut d = Date { ⟦|month: ⟧mon, min: Week { mon }.mon };
      let Date { ⟦|month: ⟧ref mut mon, .. } = d;
      let e = Date { ⟦mon: |⟧month, ..d };
      assert_eq!(of!(d, ⟦mon|month⟧) + of!(e), d.⟦mon|month⟧, "mon");
      assert!(matches!(d, Date { ⟦mon|month⟧: 1, .. }));
    }`));

test("a function, through imports, aliases and as a value", () =>
  expectFollowed({
    "main.rs": `mod a; mod b { pub fn parse(_: u8) {} pub use crate::a::⟦parse|read⟧ as other; }
      use a::{⟦parse|read⟧, X};
      fn main() { ⟦parse|read⟧(X); [1].map(a::⟦parse|read⟧); b::parse(1); b::other(1); let parse = 1; b::parse(parse); }`,
    "a.rs": "pub const X: u8 = 1; pub fn «parse|read»(n: u8) { if n > 0 { ⟦parse|read⟧(n - 1) } }",
  }));

test("a method whose calls would fall to a trait's, or to a Deref target's", () =>
  expectFollowed(`struct Stack(Vec<u8>);
    impl std::ops::Deref for Stack { type Target = Vec<u8>; fn deref(&self) -> &Vec<u8> { &self.0 } }
    impl Stack { fn «len|depth»(&self) -> usize { self.0.len() / 2 } }
    fn main() { let s = Stack(vec![]); s.⟦len|depth⟧(); s.0.len(); Stack::⟦len|depth⟧(&s); }`));

test("a variant and a constant that would become variables in a pattern", () =>
  expectFollowed(`enum Light { «Red|Stop», Green } use Light::*; const «MOST|LIMIT»: usize = 3;
    impl Light { fn n(&self) -> u8 { match self { Self::⟦Red|Stop⟧ => 0, _ => 1 } } }
    fn main() {
      match Light::⟦Red|Stop⟧ { Green => {}, ⟦Red|Stop⟧ => {} }
      match 2 { ⟦MOST|LIMIT⟧ => println!("{⟦MOST|LIMIT⟧} {:⟦MOST|LIMIT⟧$} MOST", 1), _ => {} }
    }`));

test("a type that the prelude has too, a trait, a module and a macro", () =>
  expectFollowed(`type «Result|Outcome»<T> = std::result::Result<T, u8>;
    trait «Shape|Figure» { fn area(&self) -> u8; }
    mod «old|new» { pub struct «Dot|Point»; impl super::⟦Shape|Figure⟧ for ⟦Dot|Point⟧ { fn area(&self) -> u8 { 0 } } }
    macro_rules! «two|pair» { () => { (1, 2) } }
    fn f(s: &dyn ⟦Shape|Figure⟧) -> ⟦Result|Outcome⟧<u8> { Ok(⟦Shape|Figure⟧::area(s) + ⟦two|pair⟧!().0) }
    fn main() { let _ = f(&⟦old|new⟧::⟦Dot|Point⟧); }`));

test("a module with its file", () =>
  expectFollowed({
    "main.rs": "mod «util|tools»; use ⟦util|tools⟧::f; fn main() { f(); crate::⟦util|tools⟧::f(); }",
    "util.rs": "«pub fn f() { println!(); }|»",
    "tools.rs": "«|pub fn f() { println!(); }»",
  }));

test.each([
  ["the trait", "«run|start»", "⟦run|start⟧"],
  ["one impl", "⟦run|start⟧", "«run|start»"],
])("a trait's method that was renamed in %s", (_, inTrait, inImpl) =>
  expectFollowed(`trait Job { fn ${inTrait}(&self) -> u8 { 0 } }
    impl Job for u8 { fn ${inImpl}(&self) -> u8 { *self + 1 } }
    impl Job for u16 { fn ⟦run|start⟧(&self) -> u8 { 2 } }
    struct Other; impl Other { fn run(&self) {} }
    fn main() { 1u8.⟦run|start⟧(); Other.run(); }`),
);

test("a parameter, in its function alone", () =>
  expectFollowed(`struct P { n: u8 }
    fn f(«n|count»: u8) -> P { println!("{⟦n|count⟧}"); let m = ⟦n|count⟧ + 1; { let n = m; drop(n); } P { n⟦|: count⟧ } }
    fn main() { let n = 1; f(n); }`));

test("code under an inactive cfg, where the name can be nothing else", () =>
  expectFollowed(`struct S; impl S { fn «tick|advance»(&self) {} }
    #[cfg(unix)] fn «here|platform»() -> u8 { 1 } #[cfg(not(unix))] fn ⟦here|platform⟧() -> u8 { 2 }
    #[cfg(feature = "x")] fn g(s: S) { s.⟦tick|advance⟧(); let tick = ⟦here|platform⟧(); }
    fn main() { S.⟦tick|advance⟧(); ⟦here|platform⟧(); }`));

test("a function whose body changed too may be another one", () =>
  expectGuessed(
    "fn «lower|upper»(a: u8, b: u8) -> u8 { if a «<|>» b { a } else { b } } fn main() { ⟦lower|upper⟧(1, 2); }",
    "`upper` may be new, and not `lower` renamed",
  ));

test("a new name that means something else at a use is a guess", () =>
  expectGuessed(
    `struct S; impl S { fn «total|count»(&self) -> usize { 7 } }
    impl Iterator for S { type Item = u8; fn next(&mut self) -> Option<u8> { None } }
    fn main() { S.⟦total|count⟧(); }`,
    "at main.rs:3, `count` means something else",
  ));

test("with no history, the one unused item that fits is a guess, and a near name is not taken", () =>
  expectGuessed(
    `struct Date { «mon|month»: u8, min: u8 }
    fn main() { let d = Date { ⟦mon|month⟧: 1, min: 2 }; println!("{}", d.⟦mon|month⟧ + d.min); }`,
    "`month` is never used and fits, but may not be what `mon` was",
    { history: false },
  ));
