import { test } from "vitest";
import { missingRepr } from "../../../../../diagnostics/src/fixes/rules/items/missing-repr";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("gives discriminants a type", () =>
  expectChange(
    missingRepr,
    `«→#[repr(isize)]
»enum Code { Ok = 0, Other(u8) = 1 }`,
  ));

test("leaves an enum that a macro writes", () =>
  expectNoProposal(missingRepr, `macro_rules! e { () => { enum Code { Ok = 0, Other(u8) = 1 } } } e!();`));
