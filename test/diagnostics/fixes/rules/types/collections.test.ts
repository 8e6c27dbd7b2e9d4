import { test } from "vitest";
import { collections } from "../../../../../diagnostics/src/fixes/rules/types/collections";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("collects an iterator", () =>
  expectChange(collections, `fn doubled(v: &[u8]) -> Vec<u8> { v.iter().map(|n| n * 2)«→.collect()» }`));

test("copies a slice", () => expectChange(collections, `fn rest(v: &[u8]) -> Vec<u8> { «&→»v[1..]«→.to_vec()» }`));

test("leaves a single value alone", () => expectNoProposal(collections, `let v: Vec<u8> = 1;`));
