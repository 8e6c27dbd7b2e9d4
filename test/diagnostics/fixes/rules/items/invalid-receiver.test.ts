import { test } from "vitest";
import { invalidReceiver } from "../../../../../diagnostics/src/fixes/rules/items/invalid-receiver";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes a reference for an impossible receiver", () =>
  expectChange(invalidReceiver, `struct Dot; impl Dot { fn draw(«self: u8→&self») {} }`, {
    others: ["Take `&mut self`"],
  }));

test("leaves a method that a macro writes", () =>
  expectNoProposal(
    invalidReceiver,
    `struct Dot; macro_rules! m { () => { fn draw(self: u8) {} } } impl Dot { m!(); }`,
  ));
