import { test } from "vitest";
import { needlessWords } from "../../../../../diagnostics/src/fixes/rules/items/needless-words";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("removes pub from a trait's method", () =>
  expectChange(needlessWords, `struct Log; impl Drop for Log { «pub →»fn drop(&mut self) {} }`));

test("keeps an impl that has members", () =>
  expectNoProposal(needlessWords, `struct Dot; impl Sized for Dot { fn size() {} }`));

test("removes async from a main that awaits nothing", () => expectChange(needlessWords, `pub «async →»fn main() {}`));
