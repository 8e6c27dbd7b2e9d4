import { test } from "vitest";
import { borrowedConstant } from "../../../../../diagnostics/src/fixes/rules/items/borrowed-constant";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("gives the value one address", () =>
  expectChange(
    borrowedConstant,
    `use std::sync::atomic::AtomicU8; «const→static» HITS: AtomicU8 = AtomicU8::new(0); const ALL: &AtomicU8 = &HITS;`,
    { doubt: /fresh/ },
  ));

test("leaves a value that has no name", () =>
  expectNoProposal(borrowedConstant, `use std::sync::atomic::AtomicU8; const ALL: &AtomicU8 = &AtomicU8::new(0);`));
