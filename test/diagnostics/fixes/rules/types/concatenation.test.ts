import { test } from "vitest";
import { concatenation } from "../../../../../diagnostics/src/fixes/rules/types/concatenation";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("owns the left side and borrows the right", () =>
  expectChange(concatenation, `fn greet(name: String) -> String { "Hi "«→.to_string()» + «→&»name }`));

test("leaves other operators alone", () => expectNoProposal(concatenation, `let x = "a" * 2;`));
