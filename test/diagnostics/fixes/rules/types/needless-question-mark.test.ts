import { test } from "vitest";
import { needlessQuestionMark } from "../../../../../diagnostics/src/fixes/rules/types/needless-question-mark";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("removes it from a value that cannot fail", () =>
  expectChange(needlessQuestionMark, `fn size(s: &str) -> Option<usize> { Some(s.len()«?→») }`));

test("leaves one that opens a value of the wrong type", () =>
  expectNoProposal(needlessQuestionMark, `fn f(n: Option<u8>) -> Option<bool> { let b = n?; Some(b) }`));

test("doubts it on what may be a future", () =>
  expectChange(needlessQuestionMark, `async fn f() -> Option<()> { std::future::ready(Some(()))«?→»; None }`, {
    doubt: /may be a future/,
  }));
