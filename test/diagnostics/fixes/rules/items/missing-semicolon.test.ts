import { test } from "vitest";
import { missingSemicolon } from "../../../../../diagnostics/src/fixes/rules/items/missing-semicolon";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("ends the statement", () => expectChange(missingSemicolon, `let n = 1«→;» drop(n);`));

test("leaves other syntax errors", () => expectNoProposal(missingSemicolon, `let n = (1 2);`));

test("separates the rules of a macro", () =>
  expectChange(missingSemicolon, `macro_rules! count { () => { 0 }«→;» ($x:expr) => { 1 } }`));
