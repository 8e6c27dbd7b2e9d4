import { test } from "vitest";
import { importRoot } from "../../../../../diagnostics/src/fixes/rules/names/import-root";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("starts at the crate", () =>
  expectChange(importRoot, `mod a { pub struct A; } mod b { use «→crate::»a::A; }`, {
    others: ["Start the path at `super`"],
  }));

test("leaves an unknown crate alone", () => expectNoProposal(importRoot, `use gadgets::Gadget;`));
