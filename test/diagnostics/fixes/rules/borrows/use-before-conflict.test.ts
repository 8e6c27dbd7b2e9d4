import { test } from "vitest";
import { useBeforeConflict as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/use-before-conflict";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("moves the last use up, with its comments", () =>
  expectFix({
    rule,
    before: `fn main() {
	let mut v = vec![1];
	let first = &v[0];
	v.push(2);
	// Show it.
	println!("{first}"); // One.
	v.len();
}`,
    after: `fn main() {
	let mut v = vec![1];
	let first = &v[0];
	// Show it.
	println!("{first}"); // One.
	v.push(2);
	v.len();
}`,
  }));

test("is silent for a use that also reads the changed value", () =>
  expectSilent({
    rule,
    before: `fn main() { let mut v = vec![1]; let first = &v[0]; v.push(2); println!("{first} {v:?}"); }`,
  }));

test("is silent for statements that both print", () =>
  expectSilent({
    rule,
    before: `fn grow(v: &mut Vec<u8>) { println!("growing"); }
fn main() { let mut v = vec![1]; let first = &v[0]; grow(&mut v); println!("{first}"); }`,
  }));

test("is silent for an early return in between", () =>
  expectSilent({
    rule,
    before: `fn run(v: &mut Vec<u8>, stop: bool) { let first = &v[0]; v.push(2); if stop { return; } println!("{first}"); }`,
  }));
