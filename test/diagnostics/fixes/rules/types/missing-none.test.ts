import { test } from "vitest";
import { missingNone } from "../../../../../diagnostics/src/fixes/rules/types/missing-none";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("ends a search", () =>
  expectChange(
    missingNone,
    `fn odd(all: &[u8]) -> Option<u8> { for n in all { if n % 2 == 1 { return Some(*n); } }«→ None» }`,
  ));

test("completes an if", () =>
  expectChange(missingNone, `fn odd(n: u8) -> Option<u8> { if n % 2 == 1 { Some(n) }«→ else { None }» }`));

test("does not make a function that never finds anything compile", () =>
  expectNoProposal(missingNone, `fn odd(all: &[u8]) -> Option<u8> { for n in all { drop(n); } }`));
