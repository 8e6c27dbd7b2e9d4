import { test } from "vitest";
import { unpinType as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/unpin-type";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets a struct hold closures that borrow", () =>
  expectFix({
    rule,
    before: `struct Button { on_click: Box<dyn Fn() -> usize> }
fn main() { let label = String::new(); let text = &label; Button { on_click: Box::new(move || text.len()) }; }`,
    after: `struct Button<'a> { on_click: Box<dyn Fn() -> usize + 'a> }
fn main() { let label = String::new(); let text = &label; Button { on_click: Box::new(move || text.len()) }; }`,
  }));

test("is silent for a library's demand", () =>
  expectSilent({
    rule,
    before: `fn main() { let label = String::new(); let text = &label; std::thread::spawn(move || text.len()); }`,
  }));
