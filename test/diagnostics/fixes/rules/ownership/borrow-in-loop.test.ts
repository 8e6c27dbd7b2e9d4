import { test } from "vitest";
import { borrowInLoop as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-in-loop";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows the collection that a loop consumed", () =>
  expectFix({
    rule,
    before: `fn main() { let v = vec![String::new()]; for s in v { print!("{s}"); } drop(v); }`,
    after: `fn main() { let v = vec![String::new()]; for s in &v { print!("{s}"); } drop(v); }`,
  }));

test("is silent for a move that is not an iteration", () =>
  expectSilent({ rule, before: `fn main() { let v = vec![1]; drop(v); drop(v); }` }));
