import { test } from "vitest";
import { recursiveType } from "../../../../../diagnostics/src/fixes/rules/types/recursive-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("boxes the field and the values for it", () =>
  expectChange(
    recursiveType,
    `enum Path { Step(u8, «→Box<»Path«→>»), End } fn main() { Path::Step(1, «→Box::new(»Path::Step(2, «→Box::new(»Path::End«→)»)«→)»); }`,
  ));

test("leaves a field that is already behind a pointer", () =>
  expectChange(recursiveType, `struct Tree { left: Option<«→Box<»Tree«→>»>, rest: Vec<Tree> }`));

test("leaves a type that a macro declares", () =>
  expectNoProposal(recursiveType, `macro_rules! node { () => { struct Node(Node); } } node!();`));
