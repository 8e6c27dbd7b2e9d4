import { test } from "vitest";
import { operands } from "../../../../../diagnostics/src/fixes/rules/types/operands";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("dereferences both sides", () =>
  expectChange(operands, `fn area(w: &mut u32, h: &mut u32) -> u32 { «→*»w * «→*»h }`));

test("assigns through a mutable reference", () =>
  expectChange(operands, `let mut v = [1]; for n in &mut v { «→*»n += 1; }`));

test("leaves values alone", () => expectNoProposal(operands, `let x = true + 1;`));

test("assigns a branch's value through the reference", () =>
  expectChange(operands, `fn wrap(n: &mut u8) { «→*»n = if *n > 9 { 0 } else { *n + 1 }; }`));
