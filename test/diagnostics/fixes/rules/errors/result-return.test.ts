import { test } from "vitest";
import { resultReturn } from "../../../../../diagnostics/src/fixes/rules/errors/result-return";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("wraps every returned value", () =>
  expectChange(
    resultReturn,
    `fn read(s: &str) -> «→Result<»u8«→, Box<dyn std::error::Error>>» { if s.is_empty() { return «→Ok(»0«→)»; } «→Ok(»s.parse::<u8>()?«→)» }`,
  ));

test("returns an Option for a question mark on one", () =>
  expectChange(resultReturn, `fn first(v: &[u8]) -> «→Option<»u8«→>» { «→Some(»*v.first()?«→)» }`));

test("cannot change a signature that a trait sets", () =>
  expectNoProposal(resultReturn, `struct Log; impl Drop for Log { fn drop(&mut self) { "1".parse::<u8>()?; } }`));

test("turns an error into `None` in a function that returns an option", () =>
  expectChange(resultReturn, `fn read(s: &str) -> Option<u8> { s.parse::<u8>()«→.ok()»?.checked_add(1) }`));
