import { test } from "vitest";
import { missingItems } from "../../../../../diagnostics/src/fixes/rules/scaffolds/missing-items";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("copies the trait's signatures", () =>
  expectChange(
    missingItems,
    `trait Shape { const SIDES: u8; fn scale(&self, by: f32) -> f32; }
impl Shape for () {«→
    const SIDES: u8 = todo!();
    fn scale(&self, by: f32) -> f32 {
        todo!()
    }
»}`,
    { scaffold: true },
  ));

test("stubs a trait of the standard library", () =>
  expectChange(
    missingItems,
    `struct Log;
impl Drop for Log {«→
    fn drop(&mut self) {
        todo!()
    }
»}`,
    { scaffold: true },
  ));

test("leaves an impl that a macro writes", () =>
  expectNoProposal(missingItems, `struct Log; macro_rules! d { () => { impl Drop for Log {} } } d!();`));
