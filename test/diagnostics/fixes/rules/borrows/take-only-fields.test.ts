import { test } from "vitest";
import { takeOnlyFields as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/take-only-fields";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("makes a private method take the field that it uses", () =>
  expectFix({
    rule,
    before: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(&mut self, n: u8) { self.score += n; }
    fn run(&mut self) { for n in &self.queue { self.apply(*n); } }
}`,
    after: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(score: &mut u8, n: u8) { *score += n; }
    fn run(&mut self) { for n in &self.queue { Self::apply(&mut self.score, *n); } }
}`,
  }));

test("keeps a public method, and adds one that takes the field", () =>
  expectFix({
    rule,
    before: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    pub fn apply(&mut self, n: u8) {
        self.score += n;
    }
    fn run(&mut self) { for n in &self.queue { self.apply(*n); } }
}`,
    after: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    pub fn apply(&mut self, n: u8) {
        Self::apply_with(&mut self.score, n)
    }

    fn apply_with(score: &mut u8, n: u8) {
        *score += n;
    }
    fn run(&mut self) { for n in &self.queue { Self::apply_with(&mut self.score, *n); } }
}`,
  }));

test("is silent when the method changes the field that is borrowed", () =>
  expectSilent({
    rule,
    before: `struct Game { queue: Vec<u8>, score: u8 }
impl Game {
    fn apply(&mut self, n: u8) { self.queue.push(n); }
    fn run(&mut self) { for n in &self.queue { self.apply(*n); } }
}`,
  }));
