import { test } from "vitest";
import { missingEnumerate } from "../../../../../diagnostics/src/fixes/rules/types/missing-enumerate";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("numbers the items", () =>
  expectChange(missingEnumerate, `fn list(v: Vec<u8>) { for (_i, _n) in «&→»v«→.iter().enumerate()» {} }`));

test("doubts a first name that is no index", () =>
  expectChange(missingEnumerate, `fn list(v: Vec<u8>) { for (_key, _n) in v«→.into_iter().enumerate()» {} }`, {
    doubt: /position/,
  }));

test("leaves a pattern of three", () =>
  expectNoProposal(missingEnumerate, `fn list(v: Vec<u8>) { for (a, b, c) in v {} }`));
