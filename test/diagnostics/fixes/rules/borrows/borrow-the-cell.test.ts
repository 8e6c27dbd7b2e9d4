import { test } from "vitest";
import { borrowTheCell as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-the-cell";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows a shared cell at run time", () =>
  expectFix({
    rule,
    before: `fn add(list: &std::rc::Rc<std::cell::RefCell<Vec<u8>>>) { list.get_mut().push(1); }`,
    after: `fn add(list: &std::rc::Rc<std::cell::RefCell<Vec<u8>>>) { list.borrow_mut().push(1); }`,
  }));

test("locks a shared mutex", () =>
  expectFix({
    rule,
    before: `fn add(list: &std::sync::Arc<std::sync::Mutex<Vec<u8>>>) { list.get_mut().unwrap().push(1); }`,
    after: `fn add(list: &std::sync::Arc<std::sync::Mutex<Vec<u8>>>) { list.lock().unwrap().push(1); }`,
  }));

test("is silent for the lookup of a collection", () =>
  expectSilent({
    rule,
    before: `fn set(list: &std::rc::Rc<Vec<u8>>) { *list.get_mut(0).unwrap() = 1; }`,
  }));
