import { expect, test } from "vitest";
import { docComments } from "../../../../../diagnostics/src/fixes/rules/items/doc-comments";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes every line a plain comment", () =>
  expectChange(
    docComments,
    `fn main() {
    //«/→» one
    //«/→» two
}`,
  ));

test("is not asked about other errors without a code", () =>
  expect(expectNoProposal(docComments, `let n = ;`)).rejects.toThrow("no error that doc-comments answers"));
