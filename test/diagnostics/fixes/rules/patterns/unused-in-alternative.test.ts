import { test } from "vitest";
import { unusedInAlternative as rule } from "../../../../../diagnostics/src/fixes/rules/patterns/unused-in-alternative";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("ignores the name", () =>
  expectFix({
    rule,
    before: `fn is_any(o: Option<u8>) -> bool { match o { Some(n) | None => true } }`,
    after: `fn is_any(o: Option<u8>) -> bool { match o { Some(_) | None => true } }`,
  }));

test("is silent for a name that the arm uses", () =>
  expectSilent({ rule, before: `fn get(o: Option<u8>) -> u8 { match o { Some(n) | None => n } }` }));
