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

type TrialWith = (added: Texts) => Promise<Problem[]>;

/**
 * The steps of a repair that compiles which leave other uses of the same definition behind, each with what to check.
 * A definition that was changed on purpose can look mended once those of its uses that had an error are.
 * @param trial compiles the state with further files
 */
export async function stepsThatLeaveUses(state: State, parser: Parser, trial: TrialWith): Promise<Map<Step, string>> {
  const { code } = new Comparison(state.sources, parser);
  const ignored = ignoredResults(state, code);
  return new Map(ignored.length > 0 ? ignored : await brokenExamples(state, code, trial));
}

/** The compiler only warns of a future that is never run, and only once the errors are gone. */
function ignoredResults({ steps, problems, sources }: State, code: LooseCode): [Step, string][] {
  const places = problems.flatMap((problem) => (problem.code === "unused_must_use" && problem.span) || []);
  const adapting = steps.filter(
    ({ candidate, problem }) => candidate.standing === "sound" && phaseOf(problem) <= PHASE.types,
  );
  return (places.length > 0 ? adapting : []).flatMap((step): [Step, string][] => {
    const names = functionsAt(step, code);
    const place = places.find((span) => code.tokensAt(span).some(({ text }) => names.includes(text)));
    return place ? [[step, `the call at ${placeName(sources, place)} ignores its result, and is left`]] : [];
  });
}

/** No check compiles doc examples. */
async function brokenExamples(state: State, code: LooseCode, trial: TrialWith): Promise<[Step, string][]> {
  const { sources } = state;
  const concerned = state.steps.map((step) => {
    const names = namesAdaptedTo(step, code);
    const examples = names.flatMap((name) => code.occurrences(name)).flatMap((token) => code.exampleAt(token) ?? []);
    return { step, names, examples };
  });
  const tests = exampleTestsFor([...new Set(concerned.flatMap(({ examples }) => examples))], sources);
  if (tests.length === 0) return [];
  const draft = new Draft(sources, [], tests);
  const errors = errorsOf(await trial(draft.texts))
    .filter((error) => draft.isOfExample(error))
    .map((error) => draft.back(error));
  return concerned.flatMap(({ step, names, examples }): [Step, string][] => {
    const place = errors.find((error) => liesIn(error, examples, code) && isAlike(error, step, names, code))?.span;
    return place ? [[step, `the example at ${placeName(sources, place)} has such an error too, and is left`]] : [];
  });
}

/** The definitions that a step adapts the code to: a name that was missing, or the user's functions at its error. */
function namesAdaptedTo(step: Step, code: LooseCode): string[] {
  const { problem, diagnosis, candidate } = step;
  if (candidate.standing !== "sound" || changesManifest(candidate)) return [];
  if (lacksName(step)) return namesLackedIn(diagnosis);
  return phaseOf(problem) === PHASE.types && !candidate.edits.every(isHarmlessAddition) ? functionsAt(step, code) : [];
}

/** The user's functions that are called on the lines of a step or of its error; for a new edition, the one that needs it. */
function functionsAt({ problem, candidate, from }: Step, code: LooseCode): string[] {
  const lines = [problem.span ?? [], candidate.edits].flat().map((place) => linesAt(place, from.sources));
  const name = changesManifest(candidate) ? /(?<=\bfn )\w+/g : /(?<!\bfn |\w)\w+(?=\s*(\(|::<))/g;
  const names = lines.flatMap((line) => line.match(name) ?? []);
  return [...new Set(names)].filter((name) => code.definitionsOf(name).length > 0);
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
