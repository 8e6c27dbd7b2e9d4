import { test } from "vitest";
import { duplicates } from "../../../../../diagnostics/src/fixes/rules/names/duplicates";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("removes a second import", () =>
  expectChange(
    duplicates,
    `use std::fmt;
«use std::fmt;
→»fn f(_: fmt::Error) {}`,
  ));

test("removes a repeated field", () => expectChange(duplicates, `struct Dot { x: u8«, x: u8→» }`));

test("keeps two functions that differ", () =>
  expectNoProposal(duplicates, `fn one() -> u8 { 1 } fn one() -> u8 { 2 }`));
