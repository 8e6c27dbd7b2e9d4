import { test } from "vitest";
import { closureKind as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/closure-kind";
import { expectFix } from "../../../../support/expect-fix";
import { expectOtherKind } from "../../../../support/expect-proposals";

test("accepts a closure that changes its captures", () =>
  expectFix({
    rule,
    before: `fn run<F>(f: F) where F: Fn() { f() }
fn main() { let mut n = 0; run(|| n += 1); }`,
    after: `fn run<F>(mut f: F) where F: FnMut() { f() }
fn main() { let mut n = 0; run(|| n += 1); }`,
  }));

test("is silent for a variable that is simply not mutable", () =>
  expectOtherKind({ rule, before: `fn main() { let v = vec![1]; v.push(2); }` }));
