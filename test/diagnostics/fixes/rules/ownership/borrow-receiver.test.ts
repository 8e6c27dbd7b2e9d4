import { test } from "vitest";
import { borrowReceiver as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-receiver";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows the receiver in the trait and in its implementation", () =>
  expectFix({
    rule,
    before: `trait Show { fn show(self); }
impl Show for String { fn show(self) {} }
fn main() { let s = String::new(); s.show(); s.show(); }`,
    after: `trait Show { fn show(&self); }
impl Show for String { fn show(&self) {} }
fn main() { let s = String::new(); s.show(); s.show(); }`,
  }));

test("borrows a changed receiver mutably", () =>
  expectFix({
    rule,
    before: `struct Tally(u8);
impl Tally { fn bump(mut self) { self.0 += 1; } }
fn main() { let t = Tally(0); t.bump(); t.bump(); }`,
    after: `struct Tally(u8);
impl Tally { fn bump(&mut self) { self.0 += 1; } }
fn main() { let mut t = Tally(0); t.bump(); t.bump(); }`,
  }));

test("is silent for a method of the standard library", () =>
  expectSilent({ rule, before: `fn main() { let s = String::new(); s.into_bytes(); drop(s); }` }));
