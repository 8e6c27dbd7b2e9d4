import { test } from "vitest";
import { loopByIndex as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/loop-by-index";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("frees self for a method call", () =>
  expectFix({
    rule,
    before: `struct Team { scores: Vec<u8>, bonus: u8 }
impl Team {
    fn bonus(&self) -> u8 { self.bonus }
    fn reward(&mut self) { for s in &mut self.scores { *s += self.bonus(); } }
}`,
    after: `struct Team { scores: Vec<u8>, bonus: u8 }
impl Team {
    fn bonus(&self) -> u8 { self.bonus }
    fn reward(&mut self) { for i in 0..self.scores.len() { self.scores[i] += self.bonus(); } }
}`,
  }));

test("is silent for a method that changes the collection", () =>
  expectSilent({
    rule,
    before: `struct Team { scores: Vec<u8> }
impl Team {
    fn reset(&mut self) { self.scores.clear(); }
    fn check(&mut self) { for s in &self.scores { self.reset(); } }
}`,
  }));
