import { test } from "vitest";
import { unwantedValue } from "../../../../../diagnostics/src/fixes/rules/types/unwanted-value";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("returns early", () =>
  expectChange(unwantedValue, `fn fact(n: u8) -> u8 { if n < 2 { «→return »1«→;» } n * fact(n - 1) }`));

test("doubts a return that ends a loop at once", () =>
  expectChange(unwantedValue, `fn sum(all: &[u8]) -> u8 { for n in all { «→return »n + 1«→;» } 0 }`, {
    doubt: /first pass/,
  }));

test("leaves a value that nothing can take", () => expectNoProposal(unwantedValue, `if true { 1 }; `));
