import { test } from "vitest";
import { discriminant } from "../../../../../diagnostics/src/fixes/rules/traits/discriminant";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("prints an enum's number", () =>
  expectChange(discriminant, `enum Mask { Low = 1 } fn main() { println!("{:b}", Mask::Low«→ as i32»); }`));

test("leaves an enum with fields", () =>
  expectNoProposal(discriminant, `enum Mask { Low(u8) } fn main() { println!("{:b}", Mask::Low(1)); }`));
