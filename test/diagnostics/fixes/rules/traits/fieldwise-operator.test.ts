import { test } from "vitest";
import { fieldwiseOperator } from "../../../../../diagnostics/src/fixes/rules/traits/fieldwise-operator";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const block = (value: string) =>
  `\n\nimpl std::ops::Sub for Size {\n    type Output = Self;\n\n    fn sub(self, other: Self) -> Self {\n        ${value}\n    }\n}`;

test.each([
  ["struct Size(u8, f32);", "Self(self.0 - other.0, self.1 - other.1)"],
  ["struct Size { w: u8, h: u8 }", "Self { w: self.w - other.w, h: self.h - other.h }"],
])("subtracts each field of %s", (item, value) =>
  expectChange(fieldwiseOperator, `${item}«→${block(value)}»\nfn gap(a: Size, b: Size) -> Size { a - b }`),
);

test("does not guess what a product is", () =>
  expectNoProposal(fieldwiseOperator, `struct Size(u8); fn area(a: Size, b: Size) -> Size { a * b }`));
