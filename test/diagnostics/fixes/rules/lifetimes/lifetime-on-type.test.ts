import { test } from "vitest";
import { lifetimeOnType as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/lifetime-on-type";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("declares the lifetime on the struct, its impl and its constructor", () =>
  expectFix({
    rule,
    before: `struct Reader { text: &str }
impl Reader { fn new(text: &str) -> Self { Reader { text } } }`,
    after: `struct Reader<'a> { text: &'a str }
impl<'a> Reader<'a> { fn new(text: &'a str) -> Self { Reader { text } } }`,
  }));

test("is silent for a function", () => expectSilent({ rule, before: `fn pick(a: &str, b: &str) -> &str { a }` }));
