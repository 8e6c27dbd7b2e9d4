import { test } from "vitest";
import { docComments } from "../../../../../diagnostics/src/fixes/rules/items/doc-comments";
import { expectOtherKind } from "../../../../support/expect-proposals";
import { expectChange } from "../../../../support/marked-change";

test("makes every line a plain comment", () =>
  expectChange(
    docComments,
    `fn main() {
    //«/→» one
    //«/→» two
}`,
  ));

test("is not asked about other errors without a code", () =>
  expectOtherKind({ rule: docComments, before: `fn main() { let n = ; }` }));
