import { test } from "vitest";
import { bindTemporary as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/bind-temporary";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("names the temporary", () =>
  expectFix({
    rule,
    before: `fn show(s: &str) { let t = s.to_uppercase().trim(); print!("{t}"); }`,
    after: `fn show(s: &str) { let uppercase = s.to_uppercase(); let t = uppercase.trim(); print!("{t}"); }`,
  }));

test("still computes it only in its branch", () =>
  expectFix({
    rule,
    before: `fn show(n: u8) { let s = match n { 0 => "", _ => n.to_string().as_str() }; print!("{s}"); }`,
    after: `fn show(n: u8) { let text; let s = match n { 0 => "", _ => { text = n.to_string(); text.as_str() } }; print!("{s}"); }`,
  }));

test("is silent for a temporary of a loop's round", () =>
  expectSilent({
    rule,
    before: `fn main() { let mut v = vec![]; for n in 0..2 { v.push(n.to_string().as_str()); } drop(v); }`,
  }));
