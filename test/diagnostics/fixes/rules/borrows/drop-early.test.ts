import { test } from "vitest";
import { dropEarly as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/drop-early";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("drops a guard that is no longer used", () =>
  expectFix({
    rule,
    before: `fn reset(mut cell: std::cell::RefCell<u8>) {
    let seen = cell.borrow();
    println!("{seen}");
    *cell.get_mut() = 0;
}`,
    after: `fn reset(mut cell: std::cell::RefCell<u8>) {
    let seen = cell.borrow();
    println!("{seen}");
    drop(seen);
    *cell.get_mut() = 0;
}`,
  }));

test("doubts a value that exists only for its destructor", () =>
  expectDoubt({
    rule,
    before: `struct Timer<'a>(&'a mut Vec<u8>);
impl Drop for Timer<'_> { fn drop(&mut self) { self.0.push(9) } }
fn work(log: &mut Vec<u8>) { let _timer = Timer(log); log.push(2); }`,
    doubt: "`_timer` may be meant to last until the end of its block",
  }));

test("is silent when the value is used later", () =>
  expectSilent({
    rule,
    before: `fn reset(mut cell: std::cell::RefCell<u8>) { let seen = cell.borrow(); *cell.get_mut() = 0; println!("{seen}"); }`,
  }));
