import { test } from "vitest";
import { traitSignature } from "../../../../../diagnostics/src/fixes/rules/traits/trait-signature";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("follows the trait and keeps the names", () =>
  expectChange(
    traitSignature,
    `trait Store { fn put(&mut self, item: u8) -> bool; } impl Store for () { fn put(&«→mut »self, _mine: «u16→u8») -> bool { true } }`,
    { others: ["Change the trait's `put` to match"] },
  ));

test("changes the trait when every impl disagrees with it", () =>
  expectChange(
    traitSignature,
    `trait Fly { fn fly(«→&»self); } impl Fly for u8 { fn fly(&self) {} } impl Fly for i8 { fn fly(&self) {} }`,
  ));

test("follows a trait of the standard library", () =>
  expectChange(traitSignature, `struct Log; impl Drop for Log { fn drop(&«→mut »self) {} }`));

test("leaves a method that a macro writes", () =>
  expectNoProposal(
    traitSignature,
    `struct Log; macro_rules! d { () => { fn drop(self) {} } } impl Drop for Log { d!(); }`,
  ));
