import { test } from "vitest";
import { attributeForms } from "../../../../../diagnostics/src/fixes/rules/items/attribute-forms";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("unquotes a derive", () => expectChange(attributeForms, `#[derive(Debug, «"Clone"→Clone»)] struct Dot;`));

test("writes a list for a value", () => expectChange(attributeForms, `#[repr« = "C"→(C)»] struct Dot;`));

test("cannot tell what is meant", () => expectNoProposal(attributeForms, `#[inline(sometimes)] fn f() {}`));
