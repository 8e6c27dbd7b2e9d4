import { test } from "vitest";
import { wrappers } from "../../../../../diagnostics/src/fixes/rules/types/wrappers";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("wraps in each layer", () =>
  expectChange(wrappers, `fn boxed(n: u8) -> Option<Box<u8>> { «→Some(Box::new(»n«→))» }`));

test("dereferences on the way in", () => expectChange(wrappers, `fn keep(n: &u8) -> Result<u8, ()> { «→Ok(*»n«→)» }`));

test("wraps one side of a comparison", () =>
  expectChange(wrappers, `fn three(n: Option<u8>) -> bool { n == «→Some(»3«→)» }`));

test("removes a needless wrapper", () => expectChange(wrappers, `fn one() -> u8 { «Some(→»1«)→» }`));

test("does not wrap a value of another type", () => expectNoProposal(wrappers, `fn one() -> Option<u8> { true }`));

test("doubts `Ok` where `Err` fits too", () =>
  expectChange(wrappers, `fn read(text: String) -> Result<String, String> { «→Ok(»text«→)» }`, { doubt: /error/ }));
