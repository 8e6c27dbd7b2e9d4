import { test } from "vitest";
import { genericParameters } from "../../../../../diagnostics/src/fixes/rules/items/generic-parameters";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("moves a parameter to its method", () =>
  expectChange(
    genericParameters,
    `struct Maker; impl«<T: Default>→» Maker { fn make«→<T: Default>»() -> T { T::default() } }`,
  ));

test("removes an unused one", () => expectChange(genericParameters, `struct Pair<A«, B→»>(A, A);`));

test("uses the impl's parameter", () =>
  expectChange(genericParameters, `struct Pile<T>(T); impl<T> Pile<T> { fn put«<T>→»(&self, _: T) {} }`, {
    others: ["Rename the inner `T` to `U`"],
  }));

test("cannot move one that an associated type uses", () =>
  expectNoProposal(
    genericParameters,
    `struct Maker; impl<T> Iterator for Maker { type Item = T; fn next(&mut self) -> Option<T> { None } }`,
  ));
