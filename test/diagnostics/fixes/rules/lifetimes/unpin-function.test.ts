import { test } from "vitest";
import { unpinFunction as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/unpin-function";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("removes a bound that nothing needs", () =>
  expectFix({
    rule,
    before: `fn show(item: impl std::fmt::Display + 'static) { println!("{item}"); }
fn main() { let n = 1; show(&n); }`,
    after: `fn show(item: impl std::fmt::Display) { println!("{item}"); }
fn main() { let n = 1; show(&n); }`,
    others: ["Let `show` work with borrowed values"],
  }));

test("lets a boxed iterator borrow", () =>
  expectFix({
    rule,
    before: `fn evens(numbers: &[u8]) -> Box<dyn Iterator<Item = u8>> { Box::new(numbers.iter().copied()) }`,
    after: `fn evens<'a>(numbers: &'a [u8]) -> Box<dyn Iterator<Item = u8> + 'a> { Box::new(numbers.iter().copied()) }`,
  }));

test("is silent when nothing asks for a static lifetime", () =>
  expectSilent({
    rule,
    before: `fn main() { let r; { let n = 1; r = &n; } println!("{r}"); }`,
  }));
