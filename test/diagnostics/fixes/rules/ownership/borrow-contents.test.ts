import { test } from "vitest";
import { borrowContents as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/borrow-contents";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("borrows what an option holds", () =>
  expectFix({
    rule,
    before: `fn count(o: &Option<std::path::PathBuf>) -> Option<bool> { o.map(|p| p.exists()) }`,
    after: `fn count(o: &Option<std::path::PathBuf>) -> Option<bool> { o.as_ref().map(|p| p.exists()) }`,
  }));

test("is silent for a type that is no option", () =>
  expectSilent({ rule, before: `fn main() { let s = String::new(); s.into_bytes(); drop(s); }` }));
