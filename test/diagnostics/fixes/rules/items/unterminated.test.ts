import { test } from "vitest";
import { unterminated } from "../../../../../diagnostics/src/fixes/rules/items/unterminated";
import { expectChange } from "../../../../support/marked-change";

test("closes the string that is open, not the last one", () =>
  expectChange(
    unterminated,
    `fn main() {
    println!("one«→"»);
    println!("two");
}`,
  ));

test("closes a comment", () =>
  expectChange(
    unterminated,
    `/* a note«→ */»
fn main() {}`,
  ));

test("closes a character", () => expectChange(unterminated, `let _ = b'a«→'»;`, { doubt: /elsewhere/ }));
