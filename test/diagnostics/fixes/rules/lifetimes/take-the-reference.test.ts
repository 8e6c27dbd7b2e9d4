import { test } from "vitest";
import { takeTheReference as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/take-the-reference";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("takes a slice out of a mutable iterator before it is split", () =>
  expectFix({
    rule,
    before: `struct Items<'a>(&'a mut [u8]);
impl<'a> Iterator for Items<'a> {
    type Item = &'a mut u8;
    fn next(&mut self) -> Option<&'a mut u8> { let (first, rest) = self.0.split_first_mut()?; self.0 = rest; Some(first) }
}`,
    after: `struct Items<'a>(&'a mut [u8]);
impl<'a> Iterator for Items<'a> {
    type Item = &'a mut u8;
    fn next(&mut self) -> Option<&'a mut u8> { let (first, rest) = std::mem::take(&mut self.0).split_first_mut()?; self.0 = rest; Some(first) }
}`,
  }));

test("is silent when nothing is put back", () =>
  expectSilent({
    rule,
    before: `struct Items<'a>(&'a mut [u8]);
impl<'a> Items<'a> { fn first(&mut self) -> &'a mut u8 { &mut self.0[0] } }`,
  }));
