import { expect, test } from "vitest";
import { applyEdits } from "../../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { candidatesFor } from "../../../diagnostics/src/fixes/candidates";
import { confirm } from "../../../diagnostics/src/repair/confirm";
import { rankFixes } from "../../../diagnostics/src/repair/rank";
import { trialOf } from "../../support/expect-fix";
import { checkProgram, rustParser } from "../../support/rustc";

/** The fixes of the first error that compile, best first. */
async function confirmed(source: string) {
  const checked = await checkProgram(source);
  const problem = errorsOf(checked.problems)[0]!;
  const fixes = [];
  for (const candidate of candidatesFor(problem, checked, await rustParser())) {
    fixes.push(
      await confirm(candidate, problem, checked, (edits) => trialOf(source)(applyEdits(checked.sources.read, edits))),
    );
  }
  return rankFixes(fixes)
    .filter(({ verdict, standing }) => verdict === "compiles" && standing !== "scaffold")
    .map(({ title, doubt }) => (doubt ? `${title}? ${doubt}` : title));
}

test("an import is sound once the other items of that name have failed", async () => {
  expect(await confirmed(`fn f() -> Ordering { 1.cmp(&2) }`)).toEqual(["Import `std::cmp::Ordering`"]);
});

test("two different items that both compile are guesses, and each names the other", async () => {
  expect(await confirmed(`fn main() { print!("{}", PI); }`)).toEqual([
    "Import `std::f32::consts::PI`? `std::f64::consts::PI` may be what was meant",
    "Import `std::f64::consts::PI`? `std::f32::consts::PI` may be what was meant",
  ]);
});

test("two paths to one item are no rivals", async () => {
  const fixes = await confirmed(`use std::rc::Rc;\npub mod inner { pub fn f(_: Rc<u8>) {} }\npub fn g(_: Rc<u8>) {}`);
  expect(fixes.toSorted()).toEqual(["Import `crate::Rc`", "Import `std::rc::Rc`"]);
});

test("a warning about what the fix touched makes it a guess, and one about something else does not", async () => {
  expect(await confirmed(`fn main() { total = 1; }`)).toEqual([expect.stringContaining("warns of `unused_variables`")]);
  expect(await confirmed(`fn main() { let _ = { let idle = 1; }; }\nfn f() { total = 1; print!("{total}"); }`)).toEqual(
    [expect.not.stringContaining("?")],
  );
});
