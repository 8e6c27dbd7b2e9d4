import { test } from "vitest";
import { swapElements as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/swap-elements";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("swaps within one slice", () =>
  expectFix({
    rule,
    before: `fn flip(v: &mut [u8], i: usize) { std::mem::swap(&mut v[i], &mut v[i + 1]); }`,
    after: `fn flip(v: &mut [u8], i: usize) { v.swap(i, i + 1); }`,
  }));

test("is silent for another function", () =>
  expectSilent({
    rule,
    before: `fn mix(a: &mut u8, b: &mut u8) {}
fn flip(v: &mut [u8], i: usize) { mix(&mut v[i], &mut v[0]); }`,
  }));
