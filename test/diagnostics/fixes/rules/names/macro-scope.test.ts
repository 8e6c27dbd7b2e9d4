import { test } from "vitest";
import { macroScope } from "../../../../../diagnostics/src/fixes/rules/names/macro-scope";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const MACRO = '/// Greets.\nmacro_rules! greet {\n    () => { print!("hi") };\n}\n';

test("moves a definition above its use", () =>
  expectChange(macroScope, `«→${MACRO}\n»fn main() {\n    greet!();\n}\n«${MACRO}→»`));

test("lets a macro out of its module", () =>
  expectChange(macroScope, `«→#[macro_use]\n»mod tools { macro_rules! one { () => { 1 } } }\nfn main() { one!(); }`, {
    others: ["Export `one!`"],
  }));

test("is silent about a macro that is defined nowhere", () => expectNoProposal(macroScope, `greet!();`));
