import { test } from "vitest";
import { foreignImpl } from "../../../../../diagnostics/src/fixes/rules/items/foreign-impl";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("adds an extension trait", () =>
  expectChange(
    foreignImpl,
    `impl «→StringExt for »String {
    «pub →»fn shout(&self) -> String { self.to_uppercase() }
}«→

pub trait StringExt {
    fn shout(&self) -> String;
}»`,
  ));

test("leaves constants alone", () => expectNoProposal(foreignImpl, `impl String { const N: u8 = 1; }`));
