import { test } from "vitest";
import { shadowTheOwner as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/shadow-the-owner";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("keeps the old text alive for the word that is borrowed from it", () =>
  expectFix({
    rule,
    before: `fn words(mut line: String) -> usize { let first = line.split(' ').next().unwrap(); line = String::from("b"); first.len() + line.len() }`,
    after: `fn words(mut line: String) -> usize { let first = line.split(' ').next().unwrap(); let line = String::from("b"); first.len() + line.len() }`,
  }));

test("is silent in a loop", () =>
  expectSilent({
    rule,
    before: `fn words(mut line: String) { let first = line.trim(); loop { line = String::from("b"); first.len(); } }`,
  }));
