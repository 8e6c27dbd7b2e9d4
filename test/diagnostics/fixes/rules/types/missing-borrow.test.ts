import { test } from "vitest";
import { missingBorrow } from "../../../../../diagnostics/src/fixes/rules/types/missing-borrow";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("borrows an argument", () =>
  expectChange(missingBorrow, `let v = vec![1]; v.contains(«→&»2);`, { title: "Borrow `2`" }));

test("makes a borrow mutable, and its variable too", () =>
  expectChange(missingBorrow, `let «→mut »s = String::new(); std::io::stdin().read_line(&«→mut »s);`));

test("borrows the collection when the loop's variable must be a reference", () =>
  expectChange(
    missingBorrow,
    `fn show(_: &[u8; 1]) {} fn main() { let all = [[1u8]]; let mut last = &all[0]; for row in «→&»all { last = row; } show(last); }`,
  ));

test("leaves unrelated types alone", () => expectNoProposal(missingBorrow, `let n: &bool = 5;`));
