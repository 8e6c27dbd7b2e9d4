import { test } from "vitest";
import { moveClosure as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/move-closure";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("moves into a boxed closure", () =>
  expectFix({
    rule,
    before: `fn adder(n: u8) -> Box<dyn Fn(u8) -> u8> { Box::new(|x| x + n) }`,
    after: `fn adder(n: u8) -> Box<dyn Fn(u8) -> u8> { Box::new(move |x| x + n) }`,
  }));

test("moves a clone when the value is used again, and leaves the format string alone", () =>
  expectFix({
    rule,
    before: `fn main() { let v = vec![1]; std::thread::spawn(|| print!("{v:?}")); drop(v); }`,
    after: `fn main() { let v = vec![1]; std::thread::spawn({ let v = v.clone(); move || print!("{v:?}") }); drop(v); }`,
  }));

test("is silent for a borrow outside any closure", () =>
  expectSilent({ rule, before: `fn main() { let r; { let n = 1; r = &n; } print!("{r}"); }` }));
