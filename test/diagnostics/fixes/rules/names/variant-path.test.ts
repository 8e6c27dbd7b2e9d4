import { test } from "vitest";
import { variantPath } from "../../../../../diagnostics/src/fixes/rules/names/variant-path";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("names the enum at every bare variant", () =>
  expectChange(variantPath, `enum Turn { Left, Right } fn main() { let _ = [«→Turn::»Left, «→Turn::»Right]; }`));

test("takes the enum for a type", () => expectChange(variantPath, `enum Turn { Left } fn f(_: Turn«::Left→») {}`));

test("doubts a variant that two enums have", () =>
  expectChange(variantPath, `enum Turn { Left } enum Side { Left } fn main() { let _ = «→Turn::»Left; }`, {
    doubt: /another enum/,
    others: ["Write `Side::Left`"],
  }));

test("knows no such variant", () => expectNoProposal(variantPath, `let _ = Left;`));
