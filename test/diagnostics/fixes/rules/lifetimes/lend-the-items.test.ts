import { test } from "vitest";
import { lendTheItems as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/lend-the-items";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("iterates by reference", () =>
  expectFix({
    rule,
    before: `fn main() { let names = vec![String::new()]; let short: Vec<&str> = names.into_iter().map(|name| name.trim()).collect(); }`,
    after: `fn main() { let names = vec![String::new()]; let short: Vec<&str> = names.iter().map(|name| name.trim()).collect(); }`,
  }));

test("looks into an option without using it up", () =>
  expectFix({
    rule,
    before: `fn main() { let name = Some(String::new()); let short = name.map(|name| name.trim()); }`,
    after: `fn main() { let name = Some(String::new()); let short = name.as_ref().map(|name| name.trim()); }`,
  }));

test("is silent for a plain local", () =>
  expectSilent({
    rule,
    before: `fn main() { let r; { let n = String::new(); r = n.trim(); } println!("{r}"); }`,
  }));
