import { test } from "vitest";
import { borrowAgain as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-again";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("looks an item up again after another was appended", () =>
  expectFix({
    rule,
    before: `fn add(nodes: &mut Vec<Vec<usize>>, at: usize) {
    let parent = &mut nodes[at];
    nodes.push(Vec::new());
    parent.push(1);
}`,
    after: `fn add(nodes: &mut Vec<Vec<usize>>, at: usize) {
    nodes.push(Vec::new());
    nodes[at].push(1);
}`,
  }));

test("doubts a lookup whose index has changed", () =>
  expectDoubt({
    rule,
    before: `fn set(v: &mut Vec<u8>, mut i: usize) { let a = &mut v[i]; i += 1; v[i] = 3; *a = 1; }`,
    doubt: "`&mut v[i]` may by then lead somewhere else",
  }));

test("doubts a search for an item that has been changed", () =>
  expectDoubt({
    rule,
    before: `fn level(v: &mut Vec<u8>) { let top = v.iter_mut().max().unwrap(); *top -= 3; let n = v[0]; *top += n; }`,
    doubt: "`v.iter_mut().max().unwrap()` may by then lead somewhere else",
  }));

test("doubts a lookup that may have found nothing before an insertion", () =>
  expectDoubt({
    rule,
    before: `fn add(m: &mut std::collections::HashMap<u8, u8>) { let v = m.get_mut(&1); m.insert(1, 0); if let Some(v) = v { *v += 1; } }`,
    doubt: "`m.get_mut(&1)` may by then lead somewhere else",
  }));

test("doubts a position after an insertion before it", () =>
  expectDoubt({
    rule,
    before: `fn set(q: &mut Vec<u8>) { let a = q.get_mut(0).unwrap(); q.insert(0, 0); *a = 9; }`,
    doubt: "`q.get_mut(0).unwrap()` may by then lead somewhere else",
  }));

test("doubts an iterator over a collection that has grown", () =>
  expectDoubt({
    rule,
    before: `fn reset(v: &mut Vec<u8>) { let items = v.iter_mut(); v.push(3); for x in items { *x = 0; } }`,
    doubt: "`v.iter_mut()` may by then lead somewhere else",
  }));

test("is silent when the lookup changes something", () =>
  expectSilent({
    rule,
    before: `struct S { v: Vec<u8>, hits: u8 }
impl S {
    fn get(&mut self) -> &mut Vec<u8> { self.hits += 1; &mut self.v }
    fn go(&mut self) { let v = self.get(); v.push(1); self.hits += 1; v.push(2); }
}`,
  }));
