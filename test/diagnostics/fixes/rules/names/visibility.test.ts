import { test } from "vitest";
import { visibility } from "../../../../../diagnostics/src/fixes/rules/names/visibility";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("opens a function after its attributes", () =>
  expectChange(visibility, `mod bank { #[inline] «→pub »fn pay() {} } fn main() { bank::pay(); }`));

test("opens only the field that is used", () =>
  expectChange(
    visibility,
    `mod bank { pub struct Card { pin: u8, «→pub »name: u8 } } fn name(c: bank::Card) -> u8 { c.name }`,
  ));

test("opens the fields of a tuple struct", () =>
  expectChange(visibility, `mod bank { pub struct Sum(pub u8, «→pub »u8); } fn main() { bank::Sum(1, 2); }`));

test("widens a restriction", () =>
  expectChange(
    visibility,
    `mod bank { pub struct Card; impl Card { «pub(self)→pub» fn pay(&self) {} } } fn main() { bank::Card.pay(); }`,
  ));

test("leaves a name that does not exist", () => expectNoProposal(visibility, `mod bank {} fn main() { bank::pay(); }`));
