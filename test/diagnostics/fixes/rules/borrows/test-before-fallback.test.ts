import { test } from "vitest";
import { testBeforeFallback as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/test-before-fallback";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("tests a lookup before it falls back on another", () =>
  expectFix({
    rule,
    before: `fn pick(v: &mut Vec<u8>) -> Option<&mut u8> { v.get_mut(5).or_else(|| v.last_mut()) }`,
    after: `fn pick(v: &mut Vec<u8>) -> Option<&mut u8> { if v.get_mut(5).is_some() { v.get_mut(5) } else { v.last_mut() } }`,
  }));

test("is silent when the lookup changes something", () =>
  expectSilent({
    rule,
    before: `fn pick(v: &mut Vec<u8>) -> Option<&mut u8> { v.iter_mut().find(|n| { println!(); **n > 1 }).or_else(|| v.last_mut()) }`,
  }));
