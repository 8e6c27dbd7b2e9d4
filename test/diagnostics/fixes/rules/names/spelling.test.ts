import { test } from "vitest";
import { spelling } from "../../../../../diagnostics/src/fixes/rules/names/spelling";
import { expectFix } from "../../../../support/expect-fix";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("corrects a use", () =>
  expectChange(spelling, `let total = 1; drop(«totla→total»);`, { others: ["Rename `total` to `totla`"] }));

test("corrects the definition when the uses agree", () =>
  expectChange(spelling, `fn «gret→greet»() {} fn main() { greet(); greet(); }`));

test("prefers the name that the file already uses", () =>
  expectChange(spelling, `println!("a"); «printn→println»!("b");`, { others: ["Change `printn` to `print`"] }));

test("corrects a definition that only a format string uses", () =>
  expectChange(spelling, `let «nmae→name» = 1; println!("{name}");`, { others: ["Change `name` to `nmae`"] }));

test("does not respell the name of an item that only lacks its import", () =>
  expectFix({
    before: `pub struct Rule; mod parser { fn rule() { let _ = Rule; } }`,
    after: `pub struct Rule; mod parser { use super::Rule; fn rule() { let _ = Rule; } }`,
    others: ["Import `crate::Rule`"],
  }));

test("does not take a numbered name for its neighbour", () =>
  expectNoProposal(spelling, `let point1 = 1; drop(point2);`));
