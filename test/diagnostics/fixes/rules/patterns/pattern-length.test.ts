import { test } from "vitest";
import { patternLength as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/pattern-length";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("removes a part that nothing uses", () =>
  expectFix({
    rule,
    before: `fn get(o: Option<u8>) { if let Some(n, extra) = o { print!("{n}"); } }`,
    after: `fn get(o: Option<u8>) { if let Some(n) = o { print!("{n}"); } }`,
  }));

test("ignores the rest of an array", () =>
  expectFix({
    rule,
    before: `fn get(v: [u8; 3]) -> u8 { let [first] = v; first }`,
    after: `fn get(v: [u8; 3]) -> u8 { let [first, ..] = v; first }`,
  }));

test("is silent for a part that is used", () =>
  expectSilent({ rule, before: `fn get(o: Option<u8>) { if let Some(n, extra) = o { print!("{extra}"); } }` }));
