import { test } from "vitest";
import { returnedTrait } from "../../../../../diagnostics/src/fixes/rules/traits/returned-trait";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("prefers impl Trait for a bare trait", () =>
  expectChange(returnedTrait, `fn make() -> «→impl »Fn() -> u8 { || 1 }`, {
    others: ["Return `Box<dyn Fn() -> u8>`"],
  }));

test("leaves a parameter", () => expectNoProposal(returnedTrait, `fn show(_: &ToString) {}`));
