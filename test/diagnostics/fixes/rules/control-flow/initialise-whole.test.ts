import { test } from "vitest";
import { initialiseWhole as rule } from "../../../../../diagnostics/src/fixes/rules/control-flow/initialise-whole";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("builds the struct at once", () =>
  expectFix({
    rule,
    before: `struct Size { w: u8, h: u8 }
fn area() -> u8 { let s: Size; s.w = 2; s.h = 3; s.w * s.h }`,
    after: `struct Size { w: u8, h: u8 }
fn area() -> u8 { let s: Size = Size { w: 2, h: 3 }; s.w * s.h }`,
  }));

test("is silent for a variable that is never given a value", () =>
  expectSilent({ rule, before: `fn area() -> u8 { let n: u8; n }` }));
