import { test } from "vitest";
import { collectedError, passErrorOn } from "../../../../../diagnostics/src/fixes/rules/errors/pass-error-on";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const ANY = "Box<dyn std::error::Error>";

test("converts the error of each branch", () =>
  expectChange(
    passErrorOn,
    `fn read(s: &str, n: u32) -> Result<u8, ${ANY}> { match n { 0 => «→Ok(»s.parse::<u8>()«→?)», 1 => Ok(1), _ => «→Ok(»u8::try_from(n)«→?)» } }`,
  ));

test("converts the error of collected results", () =>
  expectChange(
    collectedError,
    `fn all(s: &str) -> Result<Vec<u8>, ${ANY}> { «→Ok(»s.lines().map(str::parse::<u8>).collect«→::<Result<_, _>>»()«→?)» }`,
  ));

test("does not return early where the result was to be kept", () =>
  expectNoProposal(
    passErrorOn,
    `fn read(s: &str) -> Result<u8, ${ANY}> { let r: Result<u8, ${ANY}> = s.parse::<u8>(); r }`,
  ));
