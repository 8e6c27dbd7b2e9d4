import { test } from "vitest";
import { strayMember } from "../../../../../diagnostics/src/fixes/rules/items/stray-member";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("moves a method to the type's own impl", () =>
  expectChange(
    strayMember,
    `struct Log;
impl Drop for Log {
    fn drop(&mut self) {}«→
}

impl Log {»
    /// Writes it out.
    fn flush(&self) {}
}`,
  ));

test("takes it for a misspelling when an item is missing", () =>
  expectNoProposal(strayMember, `struct Log; impl Drop for Log { fn dorp(&mut self) {} }`));
