import { expect } from "vitest";
import { applyEdits, type Texts } from "../../diagnostics/src/compiler/edits";
import type { Problem } from "../../diagnostics/src/compiler/problem";
import { Causes } from "../../diagnostics/src/diagnosis/causes/causes";
import { confirmFollowing, followingCandidates } from "../../diagnostics/src/repair/follow/offers";
import { wholeRepair } from "../../diagnostics/src/repair/whole-repair";
import { placelessProblem } from "../../server/src/checks/read-problems";
import { rethrow, trialOf } from "./expect-fix";
import { checkProgram, filesOf, rustParser, type Program } from "./rustc";

/** `«old|new»` marks what the user changed, and `⟦old|new⟧` what following it must do (`⟦old¦new⟧` with a `|` in it). */
export function stagesOf(program: Program) {
  const stage = (user: number, errata: number) =>
    Object.fromEntries(
      [...filesOf(program)].flatMap(([file, marked]) => {
        const text = marked
          .replace(/⟦([^⟧¦|]*)\|([^⟧¦]*)⟧|⟦([^⟧¦]*)¦([^⟧]*)⟧/g, (_, ...sides) => sides[errata] ?? sides[errata + 2])
          .replace(/«([^»|]*)\|([^»]*)»/g, (_, ...sides) => sides[user]);
        return text === "" ? [] : [[file, text]];
      }),
    );
  return { original: stage(0, 0), changed: stage(1, 0), followed: stage(1, 1) };
}

export function versionOf(files: Record<string, string>) {
  return { files: Object.keys(files), read: (file: string): string | undefined => files[file] };
}

/** The user's changed program as the real compiler sees it. */
export async function checkChange(program: Program, { history = true } = {}) {
  const stages = stagesOf(program);
  const [broken] = (await checkProgram(stages.original)).problems.filter(({ level }) => level === "error");
  if (broken) throw new Error(`The program must compile before the change.\n${broken.rendered}`);
  const checked = { ...(await checkProgram(stages.changed)), earlier: history ? [versionOf(stages.original)] : [] };
  return { ...stages, checked, causes: new Causes(checked, await rustParser()) };
}

/** Repairs the changed program. Gives its files afterwards, and how many trials that took. */
export async function repairChange(program: Program, { history = true, guess = false, mostProblems = Infinity } = {}) {
  const { checked, changed, followed } = await checkChange(program, { history });
  let trials = 0;
  const cut = (problems: readonly Problem[]): Problem[] =>
    problems.length > mostProblems
      ? [...problems.slice(0, mostProblems), { ...placelessProblem("warning", ""), cut: true }]
      : [...problems];
  const trial = async (texts: Texts) => (trials++, cut(await trialOf(changed)(texts)));
  const parser = await rustParser();
  const result = await wholeRepair({
    checked: { ...checked, problems: cut(checked.problems) },
    trial,
    parser,
    guesses: guess ? "apply" : "list",
    onRuleFailure: rethrow,
  });
  const files = { ...changed, ...Object.fromEntries(applyEdits(checked.sources.read, result.edits)) };
  return { ...result, files, changed, followed, trials };
}

/** The sound repair does what the program marks, and nothing else, and the result compiles. */
export async function expectFollowed(program: Program) {
  const { files, followed, remaining, steps } = await repairChange(program);
  expect(files).toEqual(followed);
  expect(remaining.map(({ rendered }) => rendered)).toEqual([]);
  expect(steps.map(({ standing }) => standing)).not.toContain("guess");
}

/** The sound repair changes nothing. With guesses it does what the program marks, and says what to check. */
export async function expectGuessed(program: Program, doubt: string, { history = true } = {}) {
  const sound = await repairChange(program, { history });
  expect(sound.files).toEqual(sound.changed);
  expect(sound.guesses.map((step) => step.doubt)).toContain(doubt);
  const { files, followed, remaining } = await repairChange(program, { history, guess: true });
  expect(files).toEqual(followed);
  expect(remaining.map(({ rendered }) => rendered)).toEqual([]);
}

/** The editor's fix for the first cause does what the program marks, as a scaffold that no repair takes. */
export async function expectScaffold(program: Program) {
  const { checked, causes, changed, followed } = await checkChange(program);
  const context = { checked, causes, parser: await rustParser(), trial: trialOf(changed), onRuleFailure: rethrow };
  const [cause] = causes.all;
  const [candidate] = followingCandidates(cause!, causes, context);
  const fix = await confirmFollowing(candidate!, cause!.problems[0]!, context);
  expect({ ...changed, ...Object.fromEntries(applyEdits(checked.sources.read, fix.edits)) }).toEqual(followed);
  expect([fix.standing, fix.verdict]).toEqual(["scaffold", "compiles"]);
  expect((await repairChange(program)).compiles).toBe(false);
}
