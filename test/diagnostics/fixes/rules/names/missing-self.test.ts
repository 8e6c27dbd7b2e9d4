import { test } from "vitest";
import { missingSelf } from "../../../../../diagnostics/src/fixes/rules/names/missing-self";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("reaches a field", () =>
  expectChange(missingSelf, `struct Box2 { w: u8 } impl Box2 { fn w(&self) -> u8 { «→self.»w } }`));

test("reaches an associated function", () =>
  expectChange(missingSelf, `struct Dice; impl Dice { fn roll() {} fn play() { «→Self::»roll() } }`));

test("adds the receiver that the body needs", () =>
  expectChange(missingSelf, `struct Tally(u8); impl Tally { fn add(«→&mut self, »n: u8) { self.0 += n; } }`));

test("is not about free functions", () =>
  expectNoProposal(missingSelf, `struct Box2 { w: u8 } fn width() -> u8 { w }`));

test("doubts a field that is assigned to itself", () =>
  expectChange(missingSelf, `struct Dot { x: u8 } impl Dot { fn set(&mut self, _new: u8) { self.x = «→self.»x; } }`, {
    doubt: /itself/,
  }));
