import { test } from "vitest";
import { shareBetweenClosures as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/share-between-closures";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets two closures change one variable", () =>
  expectFix({
    rule,
    before: `fn count() -> u8 {
    let mut n = 0;
    let mut up = || n += 2;
    let mut down = || n -= 1;
    up();
    down();
    n
}`,
    after: `use std::cell::RefCell;

fn count() -> u8 {
    let mut n = 0;
    let n_cell = RefCell::new(&mut n);
    let mut up = || **n_cell.borrow_mut() += 2;
    let mut down = || **n_cell.borrow_mut() -= 1;
    up();
    down();
    n
}`,
  }));

test("is silent when a closure would run while the cell is open", () =>
  expectSilent({
    rule,
    before: `fn fill() { let mut v = vec![1]; let mut add = |n| v.push(n); for n in v.iter() { add(*n); } }`,
  }));
