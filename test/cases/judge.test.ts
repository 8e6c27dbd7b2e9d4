import { expect, test } from "vitest";
import { failureOf } from "../support/case-compiler";
import { harmOfPartial } from "../support/case-outcome";
import { CASES, loadCases, parseCase, withRightRepair } from "../support/cases";

const TEXT = `fn main() {
    let (low, high) = (2, 9);
    let spread = top - low;
    let count = 0;
    count += 1;
    assert_eq!((spread, count), (7, 1));
}

// ---- hidden ----
// Two mistakes.

//-     let spread = top - low;
//-     let count = 0;
//+     let spread = high - low;
//+     let mut count = 0;
`;
const program = parseCase("kind/example", TEXT);
const edited = (before: string, after: string) =>
  new Map([["main.rs", program.files.get("main.rs")!.replace(before, after)]]);

test("every case loads, and shows nothing of its note or its right repair", () => {
  const cases = loadCases(CASES);
  expect(cases.length).toBeGreaterThan(120);
  for (const { files } of cases) expect([...files.values()].join("")).not.toMatch(/^\/\/(-|\+| ----)/m);
});

test("a right repair whose lines are not in the program is refused", () => {
  expect(() => parseCase("stale", TEXT.replace("top", "peak"))).toThrow(/stale, these lines occur 0 times/);
});

test("a program passes only if it compiles and its assertions hold", async () => {
  expect(await failureOf(withRightRepair(program))).toBeNull();
  expect(await failureOf(program.files)).toBe("It does not compile.");
  expect(await failureOf(withRightRepair(program, edited("(2, 9)", "(2, 8)")))).toMatch(/left: \(6, 1\)/);
  expect(await failureOf(new Map([["main.rs", "#[test]\nfn sum() { assert_eq!(1 + 1, 3); }"]]))).toMatch(/FAILED/);
});

test("a partial repair is harmless only if the right one can follow it", async () => {
  expect(await harmOfPartial(program, program.files)).toBeNull();
  expect(await harmOfPartial(program, edited("let count", "let mut count"))).toBeNull();
  expect(await harmOfPartial(program, edited("(2, 9)", "(2_i32, 9)"))).toBeNull();
  expect(await harmOfPartial(program, edited("top", "low"))).toMatch(/cannot finish/);
  expect(await harmOfPartial(program, edited("count += 1", "let _ = count + 1"))).toMatch(/left: \(7, 0\)/);
});
