import { test } from "vitest";
import { straySemicolon } from "../../../../../diagnostics/src/fixes/rules/types/stray-semicolon";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("removes the one in each branch", () =>
  expectChange(straySemicolon, `fn sign(n: i8) -> i8 { if n < 0 { -1«;→» } else { 1«;→» } }`));

test("leaves a wrong value alone", () => expectNoProposal(straySemicolon, `fn one() -> u8 { true }`));
