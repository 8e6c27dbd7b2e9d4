import { test } from "vitest";
import { exitWithoutLoop as rule } from "../../../../../diagnostics/src/fixes/rules/control-flow/exit-without-loop";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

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
