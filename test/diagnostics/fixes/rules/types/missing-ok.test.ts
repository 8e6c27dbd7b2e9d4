import { test } from "vitest";
import { missingOk } from "../../../../../diagnostics/src/fixes/rules/types/missing-ok";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("ends the function on a line of its own", () =>
  expectChange(
    missingOk,
    `fn greet() -> Result<(), String> {
	println!("hi")«→;
	Ok(())»
}`,
  ));

test("does not make up a value", () =>
  expectNoProposal(missingOk, `fn count() -> Result<u8, String> { println!("hi"); }`));

test("doubts a bare return", () =>
  expectChange(missingOk, `fn run(bad: bool) -> Result<(), ()> { if bad { return«→ Ok(())»; } Ok(()) }`, {
    doubt: /success/,
  }));
