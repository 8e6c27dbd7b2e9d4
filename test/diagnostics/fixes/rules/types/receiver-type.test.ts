import { test } from "vitest";
import { receiverType } from "../../../../../diagnostics/src/fixes/rules/types/receiver-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes the root of a float", () => expectChange(receiverType, `fn root(n: i32) { «→(»n«→ as f64)».sqrt(); }`));

test("makes a String of a literal that grows", () =>
  expectChange(receiverType, `let mut s = "a"«→.to_string()»; s.push('b');`));

test("reaches into a RefCell", () =>
  expectChange(
    receiverType,
    `fn add(list: std::rc::Rc<std::cell::RefCell<Vec<u8>>>) { list«→.borrow_mut()».push(1); }`,
  ));

test("leaves a parameter alone", () => expectNoProposal(receiverType, `fn add(s: &str) { s.push('b'); }`));
