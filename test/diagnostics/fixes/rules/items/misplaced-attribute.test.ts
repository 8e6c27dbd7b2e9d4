import { test } from "vitest";
import { misplacedAttribute } from "../../../../../diagnostics/src/fixes/rules/items/misplaced-attribute";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("moves a derive from the impl to its type", () =>
  expectChange(
    misplacedAttribute,
    `«→#[derive(Debug)]
»struct Dot;
«#[derive(Debug)]
→»impl Dot {}`,
  ));

test("doubts the removal of one that may belong elsewhere", () =>
  expectChange(misplacedAttribute, `«#[derive(Debug)] →»fn f() {}`, { doubt: /another item/ }));

test("leaves one that a macro writes", () =>
  expectNoProposal(misplacedAttribute, `macro_rules! m { () => { #[derive(Debug)] fn f() {} } } m!();`));
