import { test } from "vitest";
import { missingFunction } from "../../../../../diagnostics/src/fixes/rules/scaffolds/missing-function";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes the types from the call", () =>
  expectChange(
    missingFunction,
    `fn price(count: u8) -> f32 {
    discount(count, true)
}«→

fn discount(count: u8, argument2: bool) -> f32 {
    todo!()
}»`,
    { scaffold: true },
  ));

test("is not about variables", () => expectNoProposal(missingFunction, `drop(discount);`));

test("is offered beside a function with a similar name", () =>
  expectChange(
    missingFunction,
    `fn encode() {}
fn main() { decode() }«→

fn decode() {
    todo!()
}»`,
    { scaffold: true },
  ));
