import { test } from "vitest";
import { unnamedTrait } from "../../../../../diagnostics/src/fixes/rules/traits/unnamed-trait";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const PET = `trait Pet { fn name(&self); } struct Cat; fn show(_: &impl Pet) {} fn main() { show(&Cat); }`;

test("turns a block of the trait's methods into its impl", () =>
  expectChange(unnamedTrait, `${PET} impl «→Pet for »Cat { «pub →»fn name(&self) {} }`));

test("leaves a block that has other methods too", () =>
  expectNoProposal(unnamedTrait, `${PET} impl Cat { fn name(&self) {} fn purr(&self) {} }`));
