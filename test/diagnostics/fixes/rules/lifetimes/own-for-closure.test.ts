import { test } from "vitest";
import { ownForClosure as rule } from "../../../../../diagnostics/src/fixes/rules/lifetimes/own-for-closure";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("copies a parameter for a thread", () =>
  expectFix({
    rule,
    before: `fn start(s: &str) { std::thread::spawn(move || s.len()); }`,
    after: `fn start(s: &str) { let s = s.to_owned(); std::thread::spawn(move || s.len()); }`,
  }));

test("copies the fields that a thread uses", () =>
  expectFix({
    rule,
    before: `struct Job { name: String }
impl Job { fn start(&self) { std::thread::spawn(|| self.name.len()); } }`,
    after: `struct Job { name: String }
impl Job { fn start(&self) { let name = self.name.clone(); std::thread::spawn(move || name.len()); } }`,
  }));

test("is silent for a mutable reference, whose writes a copy would lose", () =>
  expectSilent({ rule, before: `fn start(v: &mut Vec<u8>) { std::thread::spawn(move || v.push(1)); }` }));
