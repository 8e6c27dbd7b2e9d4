import { test } from "vitest";
import { secondParameter } from "../../../../../diagnostics/src/fixes/rules/types/second-parameter";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("separates two parameters, with their bounds", () =>
  expectChange(
    secondParameter,
    `fn both<T: Clone«→, U: Clone»>(_: &T, _: &«T→U») where T: Send«→, U: Send» {} fn main() { both(&1, &true); }`,
  ));

test("separates two fields", () =>
  expectChange(
    secondParameter,
    `struct Entry<T«→, U»> { key: T, value: «T→U» } fn main() { Entry { key: 'a', value: 1 }; }`,
  ));

test("leaves numbers to be converted", () =>
  expectNoProposal(secondParameter, `fn both<T>(_: T, _: T) {} fn main() { both(1u8, 2u16); }`));
