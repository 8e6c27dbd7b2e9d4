import { test } from "vitest";
import { borrowedBound } from "../../../../../diagnostics/src/fixes/rules/traits/borrowed-bound";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("lends a String as a pattern", () =>
  expectChange(borrowedBound, `fn has(text: &str, word: String) -> bool { text.contains(word«→.as_str()») }`));

test("removes a borrow that the bound rejects", () =>
  expectChange(borrowedBound, `fn take(_: impl Into<u32>) {} fn main() { take(«&→»1u8); }`));

test("leaves an owned value alone", () =>
  expectNoProposal(borrowedBound, `fn take(_: impl Into<u32>) {} fn main() { take(()); }`));
