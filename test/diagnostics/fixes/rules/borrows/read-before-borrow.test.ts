import { test } from "vitest";
import { readBeforeBorrow as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/read-before-borrow";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("reads a length before an item is borrowed", () =>
  expectFix({
    rule,
    before: `fn mark(v: &mut Vec<usize>) {
    let first = &mut v[0];
    *first += 1;
    *first += v.len();
}`,
    after: `fn mark(v: &mut Vec<usize>) {
    let len = v.len();
    let first = &mut v[0];
    *first += 1;
    *first += len;
}`,
  }));

test("reads before a borrow that has not been used yet", () =>
  expectFix({
    rule,
    before: `struct Log { lines: Vec<u8>, base: u8 }
impl Log {
    fn lines(&mut self) -> &mut Vec<u8> { &mut self.lines }
    fn base(&self) -> u8 { self.base }
    fn add(&mut self) { let lines = self.lines(); lines.push(self.base()); }
}`,
    after: `struct Log { lines: Vec<u8>, base: u8 }
impl Log {
    fn lines(&mut self) -> &mut Vec<u8> { &mut self.lines }
    fn base(&self) -> u8 { self.base }
    fn add(&mut self) { let base = self.base(); let lines = self.lines(); lines.push(base); }
}`,
  }));

test("is silent when the borrow may have changed the length", () =>
  expectSilent({
    rule,
    before: `fn add(v: &mut Vec<usize>) { let all: &mut Vec<usize> = v.as_mut(); all.push(0); all.push(v.len()); }`,
  }));
