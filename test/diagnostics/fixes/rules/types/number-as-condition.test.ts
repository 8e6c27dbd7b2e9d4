import { test } from "vitest";
import { numberAsCondition } from "../../../../../diagnostics/src/fixes/rules/types/number-as-condition";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("compares a number with zero", () => expectChange(numberAsCondition, `fn any(n: u8) -> bool { n«→ != 0» }`));

test("doubts a number that can be negative", () =>
  expectChange(numberAsCondition, `fn found(at: i32) -> bool { at«→ != 0» }`, { doubt: /negative/ }));

test("leaves a literal", () => expectNoProposal(numberAsCondition, `let _: bool = 1;`));

test("takes a negated number for one that is zero", () =>
  expectChange(numberAsCondition, `fn none(n: u8, on: bool) -> bool { on && «!n→n == 0» }`));
