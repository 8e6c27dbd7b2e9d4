import { test } from "vitest";
import { missingLet } from "../../../../../diagnostics/src/fixes/rules/names/missing-let";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("declares a variable that changes later", () =>
  expectChange(missingLet, `let _ = (); «→let mut »count = 0; count += 1;`));

test("declares before the branches", () =>
  expectChange(
    missingLet,
    `fn sign(n: i8) -> char {
    «→let mark;
    »if n < 0 { «let →»mark = '-'; } else { «let →»mark = '+'; }
    mark
}`,
  ));

test("has no value to declare", () => expectNoProposal(missingLet, `drop(count);`));
