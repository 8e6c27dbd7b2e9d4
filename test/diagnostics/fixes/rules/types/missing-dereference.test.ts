import { test } from "vitest";
import { missingDereference } from "../../../../../diagnostics/src/fixes/rules/types/missing-dereference";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("dereferences every arm that gives a reference", () =>
  expectChange(
    missingDereference,
    `fn side(shape: &Result<f64, f64>) -> f64 { match shape { Ok(r) => «→*»r, Err(w) => «→*»w } }`,
  ));

test("clones what cannot be moved out of a reference", () =>
  expectChange(missingDereference, `fn own(name: &String) -> String { name«→.clone()» }`));

test("reads through a raw pointer where that is allowed already", () =>
  expectChange(missingDereference, `fn read(p: *const u8) -> u8 { unsafe { «→*»p } }`));

test("leaves a reference to another type", () =>
  expectNoProposal(missingDereference, `fn size(text: &str) -> u8 { text }`));
