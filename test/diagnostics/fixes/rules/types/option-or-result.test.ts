import { test } from "vitest";
import { optionOrResult } from "../../../../../diagnostics/src/fixes/rules/types/option-or-result";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("matches a result with Ok and Err", () =>
  expectChange(optionOrResult, `match "1".parse::<u8>() { «Some→Ok»(n) => drop(n), «None→Err(_)» => {} }`));

test("matches an option with Some", () =>
  expectChange(optionOrResult, `if let «Ok→Some»(n) = [1].first() { drop(n) }`));

test("declares the result that every branch returns", () =>
  expectChange(
    optionOrResult,
    `fn half(n: u8) -> «Option<u8>→Result<u8, &'static str>» { if n % 2 == 1 { return Err("odd"); } Ok(n / 2) }`,
  ));

test("keeps a signature that one branch agrees with", () =>
  expectNoProposal(optionOrResult, `fn half(n: u8) -> Option<u8> { if n % 2 == 1 { None } else { Ok(n / 2) } }`));
