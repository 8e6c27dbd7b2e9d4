import { test } from "vitest";
import { impossibleCopy } from "../../../../../diagnostics/src/fixes/rules/items/impossible-copy";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("keeps Clone", () => expectChange(impossibleCopy, `#[derive(Clone«, Copy→»)] struct Name(String);`));

test("leaves an impl that a macro writes", () =>
  expectNoProposal(
    impossibleCopy,
    `struct Name(String); macro_rules! copy { () => { impl Copy for Name {} } } copy!();`,
  ));
