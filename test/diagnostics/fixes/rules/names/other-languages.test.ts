import { test } from "vitest";
import { otherLanguages } from "../../../../../diagnostics/src/fixes/rules/names/other-languages";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("calls len for a length field", () =>
  expectChange(otherLanguages, `fn size(v: &[u8]) -> usize { v.«length→len()» }`));

test("names a type as Rust does", () => expectChange(otherLanguages, `fn flip(_: «boolean→bool») {}`));

test("leaves the user's own type alone", () =>
  expectNoProposal(otherLanguages, `struct Bag; fn main() { Bag.size(); }`));
