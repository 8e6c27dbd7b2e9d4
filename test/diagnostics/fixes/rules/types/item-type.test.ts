import { test } from "vitest";
import { itemType } from "../../../../../diagnostics/src/fixes/rules/types/item-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("copies items on a line of their own", () =>
  expectChange(
    itemType,
    `fn small(v: &[u8]) -> Vec<u8> {
    v.iter()
        .filter(|n| **n < 5)
        «→.copied()
        ».collect()
}`,
  ));

test("yields values where the signature promises them", () =>
  expectChange(itemType, `fn each(v: &[u8]) -> impl Iterator<Item = u8> + '_ { v.iter()«→.copied()» }`));

test("casts the items of a sum", () =>
  expectChange(itemType, `fn total(v: &[i32]) -> f64 { v.iter()«→.map(|&n| n as f64)».sum() }`));

test("joins numbers as text", () =>
  expectChange(
    itemType,
    `fn list(v: Vec<u8>) -> String { v«→.iter().map(ToString::to_string).collect::<Vec<_>>()».join(",") }`,
  ));

test("leaves items that are of another type altogether", () =>
  expectNoProposal(itemType, `fn flags(v: Vec<u8>) -> Vec<bool> { v.into_iter().collect() }`));
