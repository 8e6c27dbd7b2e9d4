import { test } from "vitest";
import { splitSlice as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/split-slice";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("splits a slice once", () =>
  expectFix({
    rule,
    before: `fn halve(v: &mut [u8], at: usize) { let a = &mut v[..at]; let b = &mut v[at..]; a.swap_with_slice(b); }`,
    after: `fn halve(v: &mut [u8], at: usize) { let (a, b) = v.split_at_mut(at); a.swap_with_slice(b); }`,
  }));

test("is silent for halves that overlap", () =>
  expectSilent({
    rule,
    before: `fn halve(v: &mut [u8]) { let a = &mut v[..3]; let b = &mut v[2..]; a.swap_with_slice(b); }`,
  }));
