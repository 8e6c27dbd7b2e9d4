import { test } from "vitest";
import { keepReturnedValue as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/keep-returned-value";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("keeps what a builder returns", () =>
  expectFix({
    rule,
    before: `struct Order(u8);
impl Order { fn size(self, n: u8) -> Self { Order(n) } }
fn main() { let o = Order(0); o.size(2); drop(o); }`,
    after: `struct Order(u8);
impl Order { fn size(self, n: u8) -> Self { Order(n) } }
fn main() { let mut o = Order(0); o = o.size(2); drop(o); }`,
  }));

test("is silent for a method that returns something else", () =>
  expectSilent({
    rule,
    before: `struct Order(u8);
impl Order { fn size(self) -> u8 { self.0 } }
fn main() { let o = Order(0); o.size(); drop(o); }`,
  }));
