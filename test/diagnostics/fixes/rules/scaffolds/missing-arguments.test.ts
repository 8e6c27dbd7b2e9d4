import { test } from "vitest";
import { missingArguments } from "../../../../../diagnostics/src/fixes/rules/scaffolds/missing-arguments";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("fills the place that is missing", () =>
  expectChange(missingArguments, `fn pay(_who: &str, _sum: u8) {} fn main() { pay(«→todo!(), »5); }`, {
    scaffold: true,
  }));

test("prefers a variable that is named like the parameter", () =>
  expectChange(missingArguments, `fn pay(who: &str, sum: u8) {} fn main() { let sum = 5; pay("me"«→, sum»); }`, {
    others: ["Pass `todo!()` for the missing argument"],
  }));

test("leaves a call with too many", () => expectNoProposal(missingArguments, `fn pay() {} fn main() { pay(1); }`));
