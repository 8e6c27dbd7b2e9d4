import { test } from "vitest";
import { inlineAccessor as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/inline-accessor";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("reaches a field without its getter", () =>
  expectFix({
    rule,
    before: `struct Game { rooms: Vec<u8>, at: usize, moves: u8 }
impl Game {
    fn here(&mut self) -> &mut u8 { &mut self.rooms[self.at] }
    fn go(&mut self) { let room = self.here(); self.moves += 1; *room += 1; }
}`,
    after: `struct Game { rooms: Vec<u8>, at: usize, moves: u8 }
impl Game {
    fn here(&mut self) -> &mut u8 { &mut self.rooms[self.at] }
    fn go(&mut self) { let room = &mut self.rooms[self.at]; self.moves += 1; *room += 1; }
}`,
  }));

test("is silent for a method of several statements", () =>
  expectSilent({
    rule,
    before: `struct Game { rooms: Vec<u8>, moves: u8 }
impl Game {
    fn here(&mut self) -> &mut u8 { self.rooms.push(0); &mut self.rooms[0] }
    fn go(&mut self) { let room = self.here(); self.moves += 1; *room += 1; }
}`,
  }));
