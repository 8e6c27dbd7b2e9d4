import { expect, test } from "vitest";
import { expectFollowed, expectGuessed, expectScaffold, repairChange } from "../../../support/changes";

test("reordered parameters: nested calls, paths, values, and a call that is done", () =>
  expectFollowed(`struct S; impl S { fn put(&self, «n: u8, name: &str|name: &str, n: u8») -> u8 { n } }
    fn pad(«w: u8, wide: bool|wide: bool, w: u8») -> u8 { w }
    fn main() {
      S.put(⟦S.put(1, "a"), "b"|"b", S.put("a", 1)⟧);
      S::put(&S, ⟦u8::from(true), "c"|"c", u8::from(true)⟧);
      S.put(«2, "done"|"done", 2»);
      assert_eq!(pad(⟦1, true|true, 1⟧), 1);
      [true].into_iter().fold(0, ⟦¦|w, wide| ⟧pad⟦|(wide, w)⟧);
    }`));

test("calls that still compile in the old order are mended with the others, unless the user has done them", () =>
  expectFollowed(`fn cut(«from: u8, to: u16|to: u16, from: u8») {}
    fn area(«w: u8, h: u8|h: u8, w: u8») {}
    fn main() { let n = 1u8; cut(⟦n, 2|2, n⟧); cut(⟦3, 4|4, 3⟧); area(⟦1, 2|2, 1⟧); area(«5, 6|6, 5»); }`));

test("a new order that gives no error at all is a guess", () =>
  expectGuessed(
    "fn area(«w: u8, h: u8|h: u8, w: u8») {} fn main() { area(⟦1, 2|2, 1⟧); }",
    "no error shows that the uses of `area` are meant to follow",
  ));

test("a call that cannot be told to be old or new makes it a guess", () =>
  expectGuessed(
    `fn «one|uno»() {} fn area(«w: u8, h: u8|h: u8, w: u8») {}
    fn main() { «one|uno»(); area(⟦1, 2|2, 1⟧); area(«3, 4|5, 6»); }`,
    "no error shows that the uses of `area` are meant to follow",
  ));

test("arguments are still evaluated in their old order", () =>
  expectFollowed(`fn f(«a: u8, b: Option<u8>|b: Option<u8>, a: u8») -> u8 { a }
    fn main() {
      let mut v = vec![1, 2, 3, 4];
      ⟦|let a_2 = v.remove(0);
      ⟧let a = f(⟦v.remove(0), v.pop()|v.pop(), a_2⟧);
      drop(1 + ⟦f(v.remove(0), v.pop())|{ let a_2 = v.remove(0); f(v.pop(), a_2) }⟧);
      f(⟦v.remove(0), None|None, v.remove(0)⟧);
    }`));

test("a removed parameter: its argument goes, and what that does stays", () =>
  expectFollowed(`fn f(a: u8«, b: u8|») {} fn g(«b: u8|») {}
    fn main() {
      let mut v = vec![1];
      f(
        1,⟦
        v.len() as u8,|⟧
      );
      ⟦|let _ = v.remove(0);
      ⟧g(⟦v.remove(0)|⟧);
    }`));

test("a parameter that became a reference", () =>
  expectFollowed(`fn f(s: «String|&str», n: «|&»u8) {} fn g(v: «|&mut »Vec<u8>) {}
    fn h(r: &u8, s: String) { f(⟦s.clone()|&s⟧, ⟦*r|r⟧); f("a"⟦.to_string()|⟧, ⟦1 + 2|&(1 + 2)⟧); f(⟦|&⟧s, ⟦|&⟧1); }
    fn main() { g(⟦|&mut ⟧vec![]); }`));

test("a parameter that became owned moves what it can, and copies the rest", () =>
  expectFollowed(`#[derive(Clone)] struct Big(u8); fn f(b: «&|»Big) {} fn g(s: «&str|String», n: «&|»u8) {}
    fn h(r: &Big, n: &u8) { f(r⟦|.clone()⟧); g("a"⟦|.to_string()⟧, ⟦|*⟧n); }
    fn main() {
      let (a, b) = (Big(1), Big(2));
      f(⟦&a|a.clone()⟧); f(⟦&|⟧a); f(⟦&|⟧Big(3));
      for _ in 0..2 { f(⟦&b|b.clone()⟧); }
    }`));

test("an owned copy of what the function changes is a guess", () =>
  expectGuessed(
    "fn f(«v: &mut |mut v: »Vec<u8>) { v.push(1) } fn main() { let mut v = vec![]; f(⟦&mut v|v.to_vec()⟧); drop(v); }",
    "changes to `v` no longer reach the caller",
  ));

test("a new parameter gets the variable of its name and type", () =>
  expectFollowed(`fn f(«|depth: u8, »a: bool«|, name: &str») {}
    fn g(depth: u8, name: &str) { f(⟦|depth, ⟧true⟦|, name⟧); }
    fn main() {}`));

test("and is a scaffold where there is none", () =>
  expectScaffold(`fn f(a: bool«|, depth: u8») {}
    fn g(depth: u8) { f(true⟦|, depth⟧); }
    fn main() { f(false⟦|, todo!()⟧); let depth = ""; f(true⟦|, todo!()⟧); }`));

test("a trait's method takes its impls along", () =>
  expectFollowed(`trait Put<T> { fn put(&self, «v: T, n: u8|n: u8, v: &T, log: bool»); }
    impl Put<u16> for u8 { fn put(&self, ⟦value: u16, _: u8|_: u8, value: &u16, _log: bool⟧) {} }
    impl Put<u16> for Box<u8> { fn put(&self, ⟦_v: u16, n: u8|n: u8, _v: &u16, log: bool⟧) { (**self).put(⟦1, n|n, &1, log⟧) } }
    fn main() {}`));

test.each([
  ["a new parameter", "fn f(«|n: u8») {} fn main() { f(); }"],
  ["a new type", 'fn f(s: «&str|u8») {} fn main() { f("a"); }'],
  ["a new result", 'fn f() -> «&\'static str|u8» { "a" } fn main() { f(); }'],
  ["a removed parameter that the body uses", "fn f(«n: u8|») -> u8 { n } fn main() { f(«1|»); }"],
  ["a shared receiver", "struct S(u8); impl S { fn f(&«mut |»self) { self.0 = 1 } } fn main() {}"],
])("not even a guess takes back %s", async (_, program) => {
  const { files, changed } = await repairChange(program, { guess: true });
  const header = (text: string) => /fn f[^{]*/.exec(text)![0];
  expect(header(files["main.rs"]!)).toBe(header(changed["main.rs"]!));
});

test("names that were swapped in the body too are no new order", () =>
  expectFollowed(`fn «one|uno»() {} fn less(«a: u8, b: u8|b: u8, a: u8») -> bool { «a < b|b < a» }
    fn main() { ⟦one|uno⟧(); less(1, 2); }`));

test("an argument whose own declaration has followed is left alone", () =>
  expectFollowed(`fn f(s: «|&»String) {} fn g(s: «|&»String) { f(s) }
    fn main() { f(⟦|&⟧String::new()); }`));
