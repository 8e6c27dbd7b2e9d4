import { test } from "vitest";
import { takeAndRestore as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/take-and-restore";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("takes a field out while the whole struct is lent", () =>
  expectFix({
    rule,
    before: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(&mut self, n: u8) { self.score += n; }
    fn run(&mut self) {
        for n in &self.queue { self.apply(*n); }
    }
}`,
    after: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(&mut self, n: u8) { self.score += n; }
    fn run(&mut self) {
        let queue = std::mem::take(&mut self.queue);
        for n in &queue { self.apply(*n); }
        self.queue = queue;
    }
}`,
  }));

test("doubts it when the other code uses the field", () =>
  expectDoubt({
    rule,
    before: `struct Game { queue: Vec<u8> }
impl Game {
    fn apply(&mut self, n: u8) { self.queue.push(n); }
    fn run(&mut self) { for n in &self.queue { self.apply(*n); } }
}`,
    doubt: "the code that gets the whole struct finds `queue` empty, and what it puts there is lost",
  }));

test("doubts it when an operator may use the field", () =>
  expectDoubt({
    rule,
    before: `struct Row { cells: Vec<u8> }
impl std::ops::Index<usize> for Row { type Output = u8; fn index(&self, i: usize) -> &u8 { &self.cells[i] } }
impl Row {
    fn first(&self) -> u8 { self[0] }
    fn add(&mut self) { for cell in &mut self.cells { *cell += self.first(); } }
}`,
    doubt: "the code that gets the whole struct finds `cells` empty, and what it puts there is lost",
  }));

test("is silent when the statement may leave before the field is back", () =>
  expectSilent({
    rule,
    before: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(&mut self, n: u8) -> Option<()> { self.score += n; None }
    fn run(&mut self) -> Option<()> { for n in &self.queue { self.apply(*n)?; } None }
}`,
  }));
