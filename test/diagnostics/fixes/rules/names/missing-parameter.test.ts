import { test } from "vitest";
import { missingParameter } from "../../../../../diagnostics/src/fixes/rules/names/missing-parameter";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes the argument that is passed already", () =>
  expectChange(missingParameter, `fn size(«→items: Vec<i32>») -> usize { items.len() } fn main() { size(vec![1]); }`));

test("passes the caller's variable", () =>
  expectChange(
    missingParameter,
    `fn greet(_: u8«→, name: &str») { print!("{name}"); } fn main() { let name: String = "a".into(); greet(1«→, &name»); }`,
  ));

test("is silent when a caller has no such variable", () =>
  expectNoProposal(missingParameter, `fn show() { drop(n); } fn other() { show(); } fn main() { let n = 1; show(); }`));
