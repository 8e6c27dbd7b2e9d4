import { test } from "vitest";
import { loopOverCopy as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/loop-over-copy";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("loops over a copy", () =>
  expectFix({
    rule,
    before: `fn main() { let mut v = vec![1]; for n in &v { v.push(*n); } }`,
    after: `fn main() { let mut v = vec![1]; for n in &v.clone() { v.push(*n); } }`,
  }));

test("is silent for a loop that removes by position", () =>
  expectSilent({
    rule,
    before: `fn main() { let mut v = vec![1]; for (i, _) in v.iter().enumerate() { v.remove(i); } }`,
  }));
