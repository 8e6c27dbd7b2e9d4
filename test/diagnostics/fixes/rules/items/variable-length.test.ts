import { test } from "vitest";
import { variableLength } from "../../../../../diagnostics/src/fixes/rules/items/variable-length";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes a length constant", () =>
  expectChange(variableLength, `let _ = (); «let→const» size«→: usize» = 3; let _ = [0; size];`, {
    others: ["Use a `Vec`, whose length can vary"],
  }));

test("leaves a parameter in a type", () =>
  expectNoProposal(variableLength, `fn f(size: usize) { let _: [u8; size]; }`));
