import type { Parser } from "web-tree-sitter";
import type { Texts } from "../compiler/edits";
import { errorsOf, type Problem } from "../compiler/problem";
import { linesAt } from "../compiler/sources";
import { diagnose, type Diagnosis } from "../diagnosis/diagnosis";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { changesManifest } from "../fixes/fix";
import { isHarmlessAddition } from "../fixes/standing/harmless";
import { Comparison } from "../project/changes/comparison";
import { placeName } from "../render/place-names";
import type { DocExample } from "../syntax/loose/doc-examples";
import type { LooseCode } from "../syntax/loose/loose-code";
import { Draft } from "./follow/draft";
import { exampleTestsFor } from "./follow/example-tests";
import { lacksName, type State, type Step } from "./states";

/**
 * The steps whose error a doc example has too, each with what to check. No check compiles examples, so a definition that
 * was changed on purpose can look mended once its other uses are.
 * @param trial compiles the state with further files
 */
export async function stepsThatLeaveExamples(
  state: State,
  parser: Parser,
  trial: (added: Texts) => Promise<Problem[]>,
): Promise<Map<Step, string>> {
  const { sources } = state;
  const { code } = new Comparison(sources, parser);
  const concerned = state.steps.map((step) => {
    const names = subjectsOf(step, code);
    const examples = names.flatMap((name) => code.examplesMentioning(name));
    return { step, names, examples };
  });
  const tests = exampleTestsFor([...new Set(concerned.flatMap(({ examples }) => examples))], sources);
  if (tests.length === 0) return new Map();
  const draft = new Draft(sources, [], tests);
  const errors = errorsOf(await trial(draft.texts))
    .filter((error) => draft.isOfExample(error))
    .map((error) => draft.back(error));
  return new Map(
    concerned.flatMap(({ step, names, examples }): [Step, string][] => {
      const place = errors.find((error) => liesIn(error, examples, code) && isAlike(error, step, names, code))?.span;
      return place ? [[step, `the example at ${placeName(sources, place)} has such an error too, and is left`]] : [];
    }),
  );
}

/** The definitions that a step adapts the code to: a name that was missing, or the user's functions at its error. */
function subjectsOf(step: Step, code: LooseCode): string[] {
  const { problem, diagnosis, candidate, from } = step;
  if (candidate.standing !== "sound" || changesManifest(candidate) || !problem.span) return [];
  if (lacksName(step)) return namesLackedIn(diagnosis);
  if (phaseOf(problem) !== PHASE.types || candidate.edits.every(isHarmlessAddition)) return [];
  const lines = [problem.span, ...problem.labels, ...candidate.edits].map((place) => linesAt(place, from.sources));
  const called = lines.flatMap((line) => line.match(/\w+(?=\s*(\(|::<))/g) ?? []);
  return [...new Set(called)].filter((name) => code.declares(name));
}

function liesIn({ span }: Problem, examples: readonly DocExample[], code: LooseCode): boolean {
  const example = span && code.exampleAt(span);
  return !!example && examples.includes(example);
}

function isAlike(error: Problem, step: Step, names: readonly string[], { sources }: LooseCode): boolean {
  if (!lacksName(step)) return phaseOf(error) === PHASE.types;
  return namesLackedIn(diagnose(error, sources)).some((name) => names.includes(name));
}

/** An import in the old place turns a missing name into a private one. */
function namesLackedIn(diagnosis: Diagnosis): string[] {
  if (diagnosis.kind === "private-item") return diagnosis.names;
  return diagnosis.kind === "unknown-name" ? [diagnosis.name] : [];
}
