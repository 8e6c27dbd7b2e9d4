import { test } from "vitest";
import { compareByReference as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/compare-by-reference";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("sorts by a field without copying it", () =>
  expectFix({
    rule,
    before: `struct Pet { name: String }
fn sort(v: &mut [Pet]) { v.sort_by_key(|p| &p.name); }`,
    after: `struct Pet { name: String }
fn sort(v: &mut [Pet]) { v.sort_by(|a, b| a.name.cmp(&b.name)); }`,
  }));

test("is silent for a closure that is no sort key", () =>
  expectSilent({
    rule,
    before: `struct Pet { name: String }
fn names(v: &[Pet]) { v.iter().map(|p| p.name); }`,
  }));
