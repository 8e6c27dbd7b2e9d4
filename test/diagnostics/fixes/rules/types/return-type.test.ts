import { test } from "vitest";
import { returnType } from "../../../../../diagnostics/src/fixes/rules/types/return-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("adds a missing one", () => expectChange(returnType, `fn twice(n: u8)«→ -> u8» { n * 2 }`));

test("changes it in the trait too", () =>
  expectChange(
    returnType,
    `trait Named { fn name(&self) -> «u8→bool»; } impl Named for () { fn name(&self) -> «u8→bool» { true } }`,
  ));

test("leaves main alone", () => expectNoProposal(returnType, `fn main() { 1 }`));
