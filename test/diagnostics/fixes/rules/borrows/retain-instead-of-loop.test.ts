import { test } from "vitest";
import { retainInsteadOfLoop as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/retain-instead-of-loop";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("retains the other items", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![1]; for (i, n) in v.iter().enumerate() { if *n > 1 { v.remove(i); } } }`,
    after: `fn main() { let mut v = vec![1]; v.retain(|n| !(*n > 1)); }`,
  }));

test("is silent for a loop that does more", () =>
  expectSilent({
    rule,
    before: `fn main() { let mut v = vec![1]; for (i, n) in v.iter().enumerate() { if *n > 1 { print!("{n}"); v.remove(i); } } }`,
  }));
