import { test } from "vitest";
import { display } from "../../../../../diagnostics/src/fixes/rules/traits/display";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("prints with Debug", () => expectChange(display, `println!("{:>4«→?»}", vec![1]);`));

test("implements it where a trait needs it", () =>
  expectChange(
    display,
    `«→#[derive(Debug)]
»struct Id;«→

impl std::fmt::Display for Id {
  fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
    std::fmt::Debug::fmt(self, f)
  }
}»
fn main() {
  Id.to_string();
}`,
  ));

test("leaves a type parameter to its bounds", () =>
  expectNoProposal(display, `fn show<T>(a: T) { println!("{}", a); }`));
