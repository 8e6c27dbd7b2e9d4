import { test } from "vitest";
import { copyPackedField as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/copy-packed-field";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("prints a copy", () =>
  expectFix({
    rule,
    before: `#[repr(packed)]
struct Header { size: u32 }
fn show(h: Header) { print!("{}", h.size); }`,
    after: `#[repr(packed)]
struct Header { size: u32 }
fn show(h: Header) { print!("{}", { h.size }); }`,
  }));

test("is silent for a mutable borrow", () =>
  expectSilent({
    rule,
    before: `#[repr(packed)]
struct Header { size: u32 }
fn clear(mut h: Header) { *(&mut h.size) = 0; }`,
  }));
