import { test } from "vitest";
import { associatedTypes } from "../../../../../diagnostics/src/fixes/rules/traits/associated-types";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("reads the item type from next", () =>
  expectChange(
    associatedTypes,
    `struct Ones;
impl Iterator for Ones {
    «→type Item = u8;

    »fn next(&mut self) -> Option<u8> { Some(1) }
}`,
  ));

test("has nothing to read it from", () =>
  expectNoProposal(
    associatedTypes,
    `struct Ones; impl Iterator for Ones { fn next(&mut self) -> Option<Self::Item> { None } }`,
  ));
