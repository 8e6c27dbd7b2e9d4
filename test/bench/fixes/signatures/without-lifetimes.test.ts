import { expect, test } from "vitest";
import { withoutLifetimes } from "./without-lifetimes";

test.each([
  ["fn f<'a, 'b: 'a, T: 'a>(x: &'a mut S<'b, T>) -> &'static str {}", "fn f<T>(x: &mut S<T>) -> &str {}"],
  ["impl<'a> S<'a> { fn f(&'a self) -> Box<dyn T + 'a> {} }", "impl S<'_> { fn f(&self) -> Box<dyn T> {} }"],
  ["fn f<F>(f: F) where F: for<'x> Fn(&'x u8), {}", "fn f<'x, F>(f: F) where F: Fn(&'x u8) {}"],
  ["fn f<'a, T>(x: &'a T) -> impl I + use<'a, T> where T: 'a {}", "fn f<T>(x: &T) -> impl I {}"],
])("only lifetimes differ in %s", (one, other) => {
  expect(withoutLifetimes(one)).toBe(withoutLifetimes(other));
});

test.each([
  ["fn f(x: &'a str) {}", "fn f(x: String) {}"],
  ["fn f(&'a mut self) {}", "fn f(&self) {}"],
  ["let c = 'a';", "let c = 'b';"],
  [`let s = "it's";`, `let s = "it'd";`],
  ["let y = x;", "let y = x.clone();"],
])("more than lifetimes differ in %s", (one, other) => {
  expect(withoutLifetimes(one)).not.toBe(withoutLifetimes(other));
});
