import { test } from "vitest";
import { constantCall } from "../../../../../diagnostics/src/fixes/rules/items/constant-call";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes the function const", () =>
  expectChange(constantCall, `const N: u8 = two(); pub «→const »fn two() -> u8 { 2 }`));

test("keeps text as a literal", () =>
  expectChange(constantCall, `const NAME: «String→&str» = «String::from(→»"ferris"«)→»;`));

test("cannot change the standard library", () =>
  expectNoProposal(constantCall, `const ARGS: std::env::Args = std::env::args();`));

test("makes a constant list a slice", () =>
  expectChange(constantCall, `const SIZES: «Vec<u8>→&[u8]» = «vec!→&»[1, 2];`));
