import { describe, test } from "vitest";
import { exitWithoutLoop } from "../../diagnostics/src/fixes/rules/control-flow/exit-without-loop";
import { functionCaptures } from "../../diagnostics/src/fixes/rules/control-flow/function-captures";
import { initialiseWhole } from "../../diagnostics/src/fixes/rules/control-flow/initialise-whole";
import { loopLabel } from "../../diagnostics/src/fixes/rules/control-flow/loop-label";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(exitWithoutLoop.name, () => {
  const rule = exitWithoutLoop;

  test("goes on with the next item", () =>
    expectFix({
      rule,
      before: `fn show(v: &[u8]) { v.iter().for_each(|n| { if *n == 0 { continue; } print!("{n}"); }); }`,
      after: `fn show(v: &[u8]) { v.iter().for_each(|n| { if *n == 0 { return; } print!("{n}"); }); }`,
    }));

  test("turns for_each into a loop that can be left", () =>
    expectFix({
      rule,
      before: `fn show(v: &[u8]) { v.iter().for_each(|n| { if *n == 0 { break; } }); }`,
      after: `fn show(v: &[u8]) { for n in v.iter() { if *n == 0 { break; } } }`,
    }));

  test("is silent for an exit with a label", () =>
    expectSilent({ rule, before: `fn main() { 'rows: loop { let stop = || { break 'rows; }; } }` }));
});

describe(loopLabel.name, () => {
  const rule = loopLabel;

  test("labels the outer loop", () =>
    expectFix({
      rule,
      before: `fn main() { for _ in 0..2 { loop { continue 'rows; } } }`,
      after: `fn main() { 'rows: for _ in 0..2 { loop { continue 'rows; } } }`,
    }));

  test("is silent for a label with no loop around it", () =>
    expectSilent({ rule, before: `fn main() { break 'rows; }` }));
});

describe(functionCaptures.name, () => {
  const rule = functionCaptures;

  test("turns the function into a closure", () =>
    expectFix({
      rule,
      before: `fn main() { let step = 2; fn next(n: u8) -> u8 { n + step } next(1); }`,
      after: `fn main() { let step = 2; let next = |n: u8| -> u8 { n + step }; next(1); }`,
    }));

  test("is silent for a function that calls itself", () =>
    expectSilent({ rule, before: `fn main() { let step = 2; fn down(n: u8) { down(n - step) } }` }));
});

describe(initialiseWhole.name, () => {
  const rule = initialiseWhole;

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
});
