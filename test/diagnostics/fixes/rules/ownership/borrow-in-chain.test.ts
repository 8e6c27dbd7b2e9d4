import { test } from "vitest";
import { borrowInChain as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-in-chain";
import { expectFix } from "../../../../support/expect-fix";

test("iterates by reference", () =>
  expectFix({
    rule,
    before: `fn main() { let v = vec![1]; v.into_iter().count(); drop(v); }`,
    after: `fn main() { let v = vec![1]; v.iter().count(); drop(v); }`,
    others: ["Use `iter().cloned()` instead of `into_iter()`"],
  }));

test("takes a few items and keeps the iterator", () =>
  expectFix({
    rule,
    before: `fn main() { let rest = 0..9; rest.take(2).count(); rest.count(); }`,
    after: `fn main() { let mut rest = 0..9; rest.by_ref().take(2).count(); rest.count(); }`,
  }));
