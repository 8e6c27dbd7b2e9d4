import { test } from "vitest";
import { unsized } from "../../../../../diagnostics/src/fixes/rules/types/unsized";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("borrows a str with the function's lifetime", () =>
  expectChange(unsized, `fn pick<'a>(a: &'a str, _b: &str) -> «→&'a »str { a }`));

test("lends a parameter before it would own it", () =>
  expectChange(unsized, `fn size(v: «→&»[u8]) -> usize { v.len() }`, { others: ["Write `Vec<u8>` for `[u8]`"] }));

test("borrows a slice of a list", () => expectChange(unsized, `fn head(v: &[u8]) { let _head = «→&»v[..1]; }`));

test("boxes stored trait objects", () => expectChange(unsized, `struct Zoo { all: Vec<«→Box<»dyn ToString«→>»> }`));

test("leaves other missing traits alone", () =>
  expectNoProposal(unsized, `fn show(_: impl ToString) {} fn f(all: &[u8]) { show(all); }`));
