import { test } from "vitest";
import { defaultVariant } from "../../../../../diagnostics/src/fixes/rules/traits/default-variant";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("marks the variant whose name says so", () =>
  expectChange(defaultVariant, `#[derive(Default)] enum Codec { Fast, «→#[default] »Default }`));

test("guesses between others", () =>
  expectChange(defaultVariant, `#[derive(Default)] enum Turn { «→#[default] »Left, Right }`, {
    doubt: /`Right` may be meant/,
    others: ["Make `Right` the default"],
  }));

test("leaves an enum that has no unit variant", () =>
  expectNoProposal(defaultVariant, `#[derive(Default)] enum Turn { By(u8) }`));
