import { test } from "vitest";
import { bodilessPatterns } from "../../../../../diagnostics/src/fixes/rules/items/bodiless-patterns";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("drops the pattern", () => expectChange(bodilessPatterns, `trait Plot { fn at(«(x, y)→_»: (u8, u8)); }`));

test("leaves a signature that a macro writes", () =>
  expectNoProposal(
    bodilessPatterns,
    `trait Plot { } macro_rules! t { () => { trait At { fn at((x, y): (u8, u8)); } } } t!();`,
  ));
