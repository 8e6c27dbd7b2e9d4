import { test } from "vitest";
import { wholeDivision } from "../../../../../diagnostics/src/fixes/rules/types/whole-division";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("converts the operands of a division, not its result", () =>
  expectChange(wholeDivision, `fn mean(total: i32, v: &[i32]) -> f64 { total«→ as f64» / v.len()«→ as f64» }`));

test("leaves a whole division alone", () => expectNoProposal(wholeDivision, `fn half(a: i32, b: u8) -> i32 { a / b }`));
