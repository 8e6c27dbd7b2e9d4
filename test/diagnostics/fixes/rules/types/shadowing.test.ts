import { test } from "vitest";
import { shadowing } from "../../../../../diagnostics/src/fixes/rules/types/shadowing";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("declares a new variable", () => expectChange(shadowing, `let mut size = "big"; «→let »size = size.len();`));

test("would lose an assignment in an inner block", () =>
  expectNoProposal(shadowing, `let mut size = "big"; if true { size = size.len(); }`));
