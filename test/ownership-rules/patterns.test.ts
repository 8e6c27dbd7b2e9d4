import { describe, test } from "vitest";
import { compareInGuard } from "../../diagnostics/src/fixes/rules/patterns/compare-in-guard";
import { emptyRange } from "../../diagnostics/src/fixes/rules/patterns/empty-range";
import { patternLength } from "../../diagnostics/src/fixes/rules/patterns/pattern-length";
import { refutablePattern } from "../../diagnostics/src/fixes/rules/patterns/refutable-pattern";
import { repeatedName } from "../../diagnostics/src/fixes/rules/patterns/repeated-name";
import { unusedInAlternative } from "../../diagnostics/src/fixes/rules/patterns/unused-in-alternative";
import { expectFix, expectSilent } from "../support/expect-fix";

describe(refutablePattern.name, () => {
  const rule = refutablePattern;

  test("passes a missing value on", () =>
    expectFix({
      rule,
      before: `fn head(v: &[u8]) -> Option<u8> { let Some(n) = v.first(); Some(*n) }`,
      after: `fn head(v: &[u8]) -> Option<u8> { let n = v.first()?; Some(*n) }`,
    }));

  test("skips the items that do not match", () =>
    expectFix({
      rule,
      before: `fn show(v: Vec<Option<u8>>) { for Some(n) in v { print!("{n}"); } }`,
      after: `fn show(v: Vec<Option<u8>>) { for item in v { let Some(n) = item else { continue }; print!("{n}"); } }`,
    }));

  test("is silent for a function that would have to make up its result", () =>
    expectSilent({ rule, before: `fn head(v: &[u8]) -> u8 { let Some(n) = v.first(); *n }` }));
});

describe(patternLength.name, () => {
  const rule = patternLength;

  test("removes a part that nothing uses", () =>
    expectFix({
      rule,
      before: `fn get(o: Option<u8>) { if let Some(n, extra) = o { print!("{n}"); } }`,
      after: `fn get(o: Option<u8>) { if let Some(n) = o { print!("{n}"); } }`,
    }));

  test("ignores the rest of an array", () =>
    expectFix({
      rule,
      before: `fn get(v: [u8; 3]) -> u8 { let [first] = v; first }`,
      after: `fn get(v: [u8; 3]) -> u8 { let [first, ..] = v; first }`,
    }));

  test("is silent for a part that is used", () =>
    expectSilent({ rule, before: `fn get(o: Option<u8>) { if let Some(n, extra) = o { print!("{extra}"); } }` }));
});

describe(repeatedName.name, () => {
  const rule = repeatedName;

  test("compares in a guard", () =>
    expectFix({
      rule,
      before: `fn is_pair(p: (u8, u8)) -> bool { match p { (n, n) => true, _ => false } }`,
      after: `fn is_pair(p: (u8, u8)) -> bool { match p { (n, n_2) if n == n_2 => true, _ => false } }`,
      others: ["Call the second one `n_2`"],
    }));

  test("is silent for a field whose second name is used", () =>
    expectSilent({
      rule,
      before: `struct Size { w: u8 }
fn area(s: Size) -> u8 { let Size { w: a, w: b } = s; a * b }`,
    }));
});

describe(unusedInAlternative.name, () => {
  const rule = unusedInAlternative;

  test("ignores the name", () =>
    expectFix({
      rule,
      before: `fn is_any(o: Option<u8>) -> bool { match o { Some(n) | None => true } }`,
      after: `fn is_any(o: Option<u8>) -> bool { match o { Some(_) | None => true } }`,
    }));

  test("is silent for a name that the arm uses", () =>
    expectSilent({ rule, before: `fn get(o: Option<u8>) -> u8 { match o { Some(n) | None => n } }` }));
});

describe(emptyRange.name, () => {
  const rule = emptyRange;

  test("swaps the ends", () =>
    expectFix({
      rule,
      before: `fn is_digit(c: char) -> bool { match c { '9'..='0' => true, _ => false } }`,
      after: `fn is_digit(c: char) -> bool { match c { '0'..='9' => true, _ => false } }`,
    }));

  test("is silent for a range without a start", () =>
    expectSilent({ rule, before: `fn is_negative(n: u8) -> bool { match n { ..0 => true, _ => false } }` }));
});

describe(compareInGuard.name, () => {
  const rule = compareInGuard;

  test("compares with a static", () =>
    expectFix({
      rule,
      before: `static LIMIT: u8 = 9;
fn is_full(n: u8) -> bool { match n { LIMIT => true, _ => false } }`,
      after: `static LIMIT: u8 = 9;
fn is_full(n: u8) -> bool { match n { value if value == LIMIT => true, _ => false } }`,
    }));

  test("is silent for a binding named like a tuple struct", () =>
    expectSilent({
      rule,
      before: `struct Meters(u8);
fn main() { let Meters = 1; }`,
    }));
});
