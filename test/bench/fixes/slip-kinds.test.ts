import { expect, test } from "vitest";
import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { SLIP_KINDS } from "./slip-kinds";
import { rustParser } from "../../support/rustc";

test.each([
  ["&", "fn f(a: &'a mut u8) { g(&a) }", ["fn f(a: u8) { g(&a) }", "fn f(a: &'a mut u8) { g(a) }"]],
  ["derive", "#[derive(A, B)] struct S;", ["#[derive(B)] struct S;", "#[derive(A)] struct S;"]],
  ["bound", "fn f<T: A>() where T: B {}", ["fn f<T>() where T: B {}", "fn f<T: A>()  {}"]],
  ["clone", "fn f() { g(a.clone(), Rc::clone(&b)) }", ["fn f() { g(a, Rc::clone(&b)) }", "fn f() { g(a.clone(), b) }"]],
  ["lifetime", "struct S<'a>(&'a u8);", ["struct S(&'a u8);", "struct S<'a>(&u8);", "struct S(&u8);"]],
  ["name", "fn main() {}", ["fn min() {}"]],
])("the benchmark makes each %s slip, one at a time", async (kind, source, slips) => {
  const tree = (await rustParser()).parse(source)!;
  expect(SLIP_KINDS[kind]!(tree.rootNode, () => 0).map((changes) => applyChanges(source, changes))).toEqual(slips);
  tree.delete();
});
