import { test } from "vitest";
import { consumeTheCollection as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/consume-the-collection";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("lets the iterator own the items", () =>
  expectFix({
    rule,
    before: `fn items(v: Vec<u8>) -> impl Iterator<Item = u8> { v.iter().copied() }`,
    after: `fn items(v: Vec<u8>) -> impl Iterator<Item = u8> { v.into_iter() }`,
    others: ["Collect the items while their source is alive"],
  }));

test("is silent for a plain reference", () => expectSilent({ rule, before: `fn item<'a>(n: u8) -> &'a u8 { &n }` }));
