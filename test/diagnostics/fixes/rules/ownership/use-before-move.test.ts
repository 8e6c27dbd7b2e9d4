import { test } from "vitest";
import { useBeforeMove as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/use-before-move";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("prints a value before it is stored", () =>
  expectFix({
    rule,
    before: `fn keep(v: &mut Vec<String>, s: String) {
    v.push(s);
    println!("{s}");
}`,
    after: `fn keep(v: &mut Vec<String>, s: String) {
    println!("{s}");
    v.push(s);
}`,
  }));

test("is silent for output that would change its order", () =>
  expectSilent({
    rule,
    before: `fn eat(s: String) { println!("{s}"); }
fn main() { let s = String::new(); eat(s); println!("{s}"); }`,
  }));
