import { test } from "vitest";
import { missingIterator } from "../../../../../diagnostics/src/fixes/rules/types/missing-iterator";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("starts an iterator", () =>
  expectChange(missingIterator, `fn total(v: Vec<u8>) -> u8 { v«→.iter()».sum() }`, {
    others: ["Iterate over `v` with `.into_iter()`"],
  }));

test("loops over characters", () => expectChange(missingIterator, `fn spell(s: String) { for _ in s«→.chars()» {} }`));

test("leaves an unknown method alone", () => expectNoProposal(missingIterator, `vec![1].shuffle();`));
