import { test } from "vitest";
import { functionPointer } from "../../../../../diagnostics/src/fixes/rules/types/function-pointer";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("lets a parameter take a closure", () =>
  expectChange(functionPointer, `fn run(f: «fn→impl Fn»() -> u8) { f(); } fn main() { let n = 1; run(|| n); }`));

test("leaves a variable's type", () => expectNoProposal(functionPointer, `let n = 1; let _: fn() -> u8 = || n;`));
