import { test } from "vitest";
import { liftBinding as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/lift-binding";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("moves a constant's declaration out", () =>
  expectFix({
    rule,
    before: `fn main() {
    let r;
    {
        let n = 1;
        r = &n;
    }
    print!("{r}");
}`,
    after: `fn main() {
    let r;
    let n = 1;
    {
        r = &n;
    }
    print!("{r}");
}`,
  }));

test("declares outside what must still be computed inside", () =>
  expectFix({
    rule,
    before: `fn show(n: u8) { let mut r = ""; if n > 0 { let s = n.to_string(); r = &s; } print!("{r}"); }`,
    after: `fn show(n: u8) { let mut r = ""; let s; if n > 0 { s = n.to_string(); r = &s; } print!("{r}"); }`,
  }));

test("is silent for a variable of a loop's round", () =>
  expectSilent({
    rule,
    before: `fn main() { let mut v = vec![]; for n in 0..2 { let m = n; v.push(&m); } drop(v); }`,
  }));
