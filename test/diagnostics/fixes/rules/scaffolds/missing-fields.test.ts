import { test } from "vitest";
import { missingFields } from "../../../../../diagnostics/src/fixes/rules/scaffolds/missing-fields";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("adds each field", () =>
  expectChange(
    missingFields,
    `struct Dot { x: u8, y: u8, z: u8 } fn dot() -> Dot { Dot { x: 1«→, y: todo!(), z: todo!()» } }`,
    { scaffold: true },
  ));

test("prefers a variable of that name", () =>
  expectChange(missingFields, `struct Dot { x: u8, y: u8 } fn dot(x: u8, y: u8) -> Dot { Dot { x«→, y» } }`, {
    others: ["Add `y` with `todo!()`"],
  }));

test("leaves a value that a macro builds", () =>
  expectNoProposal(missingFields, `struct Dot { x: u8 } macro_rules! dot { () => { Dot {} } } fn main() { dot!(); }`));
