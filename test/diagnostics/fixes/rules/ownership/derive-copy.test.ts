import { test } from "vitest";
import { deriveCopy as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/derive-copy";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("derives Copy for a type and for its parts", () =>
  expectFix({
    rule,
    before: `enum Suit { Hearts }
#[derive(Clone)]
struct Card(Option<Suit>);
fn twice(s: &Card) -> Card { *s }`,
    after: `#[derive(Clone, Copy)]
enum Suit { Hearts }
#[derive(Clone, Copy)]
struct Card(Option<Suit>);
fn twice(s: &Card) -> Card { *s }`,
  }));

test("bounds a type parameter", () =>
  expectFix({
    rule,
    before: `fn first<T: Ord>(v: &[T]) -> T { v[0] }`,
    after: `fn first<T: Ord + Copy>(v: &[T]) -> T { v[0] }`,
  }));

test("is silent for a type that owns a string", () =>
  expectSilent({
    rule,
    before: `struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n, n) }`,
  }));
