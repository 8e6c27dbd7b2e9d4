import { test } from "vitest";
import { annotations } from "../../../../../diagnostics/src/fixes/rules/types/annotations";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("collects characters into a String", () =>
  expectChange(annotations, `let _s = "ab".chars().rev().collect«→::<String>»();`, {
    others: ["Say that `collect` gives `Vec<_>`"],
  }));

test("names the target of into", () =>
  expectChange(annotations, `fn add(total: u64, n: u8) -> u64 { total + «→u64::from(»n«.into()→)» }`, {
    others: ["Say that `into` gives `u64`"],
  }));

test("does not guess what an empty list holds", () => expectNoProposal(annotations, `let v = Vec::new();`));
