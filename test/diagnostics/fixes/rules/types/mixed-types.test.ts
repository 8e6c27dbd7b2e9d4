import { test } from "vitest";
import { mixedTypes } from "../../../../../diagnostics/src/fixes/rules/types/mixed-types";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("boxes the branches of an impl Trait", () =>
  expectChange(
    mixedTypes,
    `fn pick(n: bool) -> «impl →Box<dyn »ToString«→>» { if n { «→Box::new(»1«→)» } else { «→Box::new(»'a'«→)» } }`,
  ));

test("holds different types by their common trait", () =>
  expectChange(
    mixedTypes,
    `trait Pet {} struct Cat; struct Dog; impl Pet for Cat {} impl Pet for Dog {}
fn main() { let _pets«→: Vec<Box<dyn Pet>>» = vec![«→Box::new(»Cat«→)», «→Box::new(»Dog«→)»]; }`,
  ));

test("needs a common trait", () =>
  expectNoProposal(mixedTypes, `struct Cat; struct Dog; fn main() { let pets = vec![Cat, Dog]; }`));
