import { test } from "vitest";
import { strings } from "../../../../../diagnostics/src/fixes/rules/types/strings";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes a String of every literal in a list", () =>
  expectChange(strings, `let _: Vec<String> = vec!["a"«→.to_string()», "b"«→.to_string()», "c"«→.to_string()»];`));

test("spells out a field's shorthand", () =>
  expectChange(
    strings,
    `struct User { name: String } fn user(name: &str) -> User { User { name«→: name.to_string()» } }`,
  ));

test("matches a String against literals", () =>
  expectChange(strings, `fn yes(answer: String) -> bool { match answer«→.as_str()» { "y" => true, _ => false } }`));

test("writes a one-letter string as a char", () =>
  expectChange(strings, `fn quote(c: char) -> bool { c == «"'"→'\\''» }`));

test("makes the variable a String when it is lent as one", () =>
  expectChange(strings, `fn grow(_: &mut String) {} fn main() { let mut s = "a"«→.to_string()»; grow(&mut s); }`));

test("does not turn text into a number", () => expectNoProposal(strings, `let n: i32 = "five";`));

test("doubts a number that becomes text", () =>
  expectChange(strings, `fn total(n: u8) -> String { n«→.to_string()» }`, { doubt: /becomes text/ }));
