import { describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import { isPreferred, rankFixes } from "../../../diagnostics/src/repair/rank";
import { judge, untried, verdictText } from "../../../diagnostics/src/repair/verdict";
import { checkProgram } from "../../support/rustc";
import { candidateOf, edited, editOf } from "./programs";

/** Judges replacements against the first error, or the first warning when there is no error. */
async function tried(source: string, ...changes: [string, string][]) {
  const candidate = candidateOf(changes.map(([old, text]) => editOf(source, old, text)));
  const { problems } = await checkProgram(source);
  const after = await checkProgram(edited(source, candidate.edits));
  const fix = judge(candidate, errorsOf(problems)[0] ?? problems[0]!, problems, after.problems);
  return [fix.verdict, verdictText(fix)];
}

describe("a trial's verdict", () => {
  const twice = `fn main() {\n let a: u8 = "a";\n let b: u8 = "b";\n}`;

  test("compiles when no error is left", async () => {
    expect(await tried(twice, [`"a"`, "1"], [`"b"`, "2"])).toEqual(["compiles", "compiles"]);
  });

  test("resolves when an identical error elsewhere only moves", async () => {
    expect(await tried(twice, [`"a"`, "\n\n\n1"])).toEqual(["resolves", "removes this error"]);
  });

  test("fails when only the identical error elsewhere goes", async () => {
    expect((await tried(twice, [`"b"`, "2"]))[0]).toBe("fails");
  });

  test("fails when the error stays and names other types", async () => {
    expect((await tried(`fn main() { 1u8 + "a"; }`, [`"a"`, "true"]))[0]).toBe("fails");
  });

  test("fails when the faulty statement is only moved", async () => {
    const source = `fn main() { let a: u8 = "a"; print!("x"); }`;
    const [verdict] = await tried(source, [`let a: u8 = "a";`, ""], [`"x");`, `"x"); let a: u8 = "a";`]);
    expect(verdict).toBe("fails");
  });

  test("uncovers the error of a later phase, and names it", async () => {
    const source = `fn main() { let s = Strin::new(); drop(s); drop(s); }`;
    expect(await tried(source, ["Strin", "String"])).toEqual(["uncovers", "then shows E0382"]);
  });

  test.each([
    ["syntax", "drop(s"],
    ["name", "drop(t)"],
    ["type", "drop(s + 1)"],
  ])("fails when a new %s error only hides the borrow checker's", async (_, text) => {
    const source = `fn main() { let s = String::new(); drop(s); drop(s); }`;
    expect((await tried(source, ["drop(s)", text]))[0]).toBe("fails");
  });

  test("a warning's fix must remove it and break nothing", async () => {
    const source = `fn main() { let mut n = 1; print!("{n}"); }`;
    expect((await tried(source, ["mut ", ""]))[0]).toBe("compiles");
    expect((await tried(source, ["1", "2"]))[0]).toBe("fails");
    expect((await tried(source, ["mut n", "m"]))[0]).toBe("fails");
  });

  test("an untried fix has no mark", () => {
    expect(verdictText(untried(candidateOf([])))).toBe("");
  });
});

describe("ranking", () => {
  const fix = (title: string, more: Partial<Fix>): Fix => ({ ...untried(candidateOf([], { title })), ...more });
  const edit = (text: string) => [{ file: "main.rs", start: 0, end: 0, text }];

  test("puts sound fixes that remove the error first, then goes by verdict, standing, price and size", () => {
    const best = [
      fix("small borrow", { verdict: "compiles", edits: edit("&") }),
      fix("large borrow", { verdict: "compiles", edits: edit("let first = &items[0].name; let other = &items[1];") }),
      fix("clone", { verdict: "compiles", price: "copy" }),
      fix("resolves", { verdict: "resolves" }),
      fix("uncovers", { verdict: "uncovers" }),
      fix("guess", { verdict: "compiles", standing: "guess" }),
      fix("scaffold", { verdict: "compiles", standing: "scaffold" }),
      fix("guess that resolves", { verdict: "resolves", standing: "guess" }),
      fix("untried", {}),
    ];
    expect(rankFixes([fix("fails", { verdict: "fails" }), ...best.toReversed()])).toEqual(best);
    expect(best.filter(isPreferred).map(({ title }) => title)).toEqual(["small borrow", "large borrow", "clone"]);
  });
});
