import { test } from "vitest";
import { connectResult as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/connect-result";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("ties the result only to the parameter that it comes from", () =>
  expectFix({
    rule,
    before: `fn after(text: &str, mark: &str) -> &str { &text[mark.len()..] }`,
    after: `fn after<'a>(text: &'a str, mark: &str) -> &'a str { &text[mark.len()..] }`,
    others: ["Tie the result of `after` to `text` and `mark`"],
  }));

test("returns a literal as static", () =>
  expectFix({
    rule,
    before: `fn name() -> &str { "x" }`,
    after: `fn name() -> &'static str { "x" }`,
  }));

test("is silent for a result that is made in the function", () =>
  expectSilent({ rule, before: `fn name() -> &str { let s = String::new(); &s }` }));
