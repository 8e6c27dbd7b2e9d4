import { saysTheSame, type Problem } from "../compiler/problem";
import { linesAt } from "../compiler/sources";
import { diagnose } from "../diagnosis/diagnosis";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { changesManifest } from "../fixes/fix";
import { isHarmlessAddition } from "../fixes/standing/harmless";
import { isManifest } from "../project/manifest/manifest";
import { closest, contains, field } from "../syntax/navigation";
import type { SyntaxTrees } from "../syntax/syntax-trees";
import type { State, Step } from "./states";
import { isSameSubject, subjectsOf, type Subject } from "./subjects";

type TreesOf = (state: State) => SyntaxTrees;

/**
 * The steps of a partial repair that may only answer a symptom of an error which remains, each with what to check.
 * While a definition and its uses disagree, the compiler asks for conversions that nobody will want once they agree.
 */
export function entangledSteps(
  state: State,
  treesOf: TreesOf,
  inScope: (problem: Problem) => boolean,
): Map<Step, string> {
  const direct = new Map([
    ...doubtedNames(state, inScope),
    ...doubtedLifetimes(state, inScope),
    ...doubtedTypes(state, treesOf, inScope),
    ...doubtedEditions(state),
  ]);
  const doubts = new Map<Step, string>();
  for (const step of state.steps) {
    const appearedAt = step.from.appearedAt.get(step.problem);
    const uncoverer = [...doubts].find(([{ from }]) => from.path.length + 1 === appearedAt);
    const doubt = direct.get(step) ?? uncoverer?.[1];
    if (doubt !== undefined) doubts.set(step, doubt);
  }
  return doubts;
}

function doubtedNames({ steps, errors, sources }: State, inScope: (problem: Problem) => boolean): [Step, string][] {
  const missing = errors.filter(inScope).flatMap((error) => {
    const diagnosis = diagnose(error, sources);
    return diagnosis.kind === "unknown-name" ? [{ name: diagnosis.name, crate: error.crate }] : [];
  });
  return steps.flatMap((step): [Step, string][] => {
    const { diagnosis, problem, candidate } = step;
    if (diagnosis.kind !== "unknown-name" || candidate.standing !== "sound" || changesManifest(candidate)) return [];
    const remains = missing.some(({ name, crate }) => name === diagnosis.name && crate === problem.crate);
    return remains ? [[step, `\`${diagnosis.name}\` is still missing elsewhere, so it may have been renamed`]] : [];
  });
}

function doubtedLifetimes({ steps, errors }: State, inScope: (problem: Problem) => boolean): [Step, string][] {
  const files = errors.filter((error) => inScope(error) && phaseOf(error) === PHASE.borrows).map(({ file }) => file);
  return steps
    .filter((step) => asksMoreOfCallers(step) && files.includes(step.problem.file))
    .map((step) => [step, "borrow errors remain in this file, and one signature elsewhere may cause them all"]);
}

function doubtedTypes(state: State, treesOf: TreesOf, inScope: (problem: Problem) => boolean): [Step, string][] {
  const adapting = state.steps.filter(adaptsToTypes);
  const early = adapting.length > 0 ? state.errors.filter((error) => phaseOf(error) <= PHASE.types) : [];
  const left = early.filter(inScope).map((error) => ({ error, subjects: subjectsOf(error, treesOf(state)) }));
  const mended = new Map(
    adapting.map((step) => [step, left.length > 0 ? subjectsOf(step.problem, treesOf(step.from)) : []]),
  );
  const all = [...[...mended.values()].flat(), ...left.flatMap(({ subjects }) => subjects)];
  const isShared = (subject: Subject): boolean => all.filter((other) => isSameSubject(subject, other)).length > 1;
  const hiding = early.filter((error) => hidesImpls(error, treesOf(state)));
  return adapting.flatMap((step): [Step, string][] => {
    const isNear = (error: Problem): boolean => error.crate === step.problem.crate;
    if (hiding.some(isNear)) return [[step, "an `impl` or an import is broken, and this error may follow from that"]];
    if (step.changesInterface && left.some(({ error }) => isNear(error) && saysTheSame(error, step.problem)))
      return [[step, "it changes a declaration, and errors like this one remain"]];
    // For a mere addition, and from another crate, only an error about the very same thing counts.
    const isOwn = (subject: Subject): boolean => mended.get(step)?.some((own) => isSameSubject(own, subject)) ?? false;
    const isHarmless = step.candidate.edits.every(isHarmlessAddition);
    const unsettled = left.flatMap(({ error, subjects }) =>
      subjects.filter(isNear(error) && !isHarmless ? isShared : isOwn),
    )[0];
    if (!unsettled) return [];
    return [[step, `errors about \`${unsettled.name}\` remain, and this one may have the same cause`]];
  });
}

/** An edition's own errors come in every phase, and one that remains hides the later ones. */
function doubtedEditions({ steps, errors }: State): [Step, string][] {
  const setsEdition = ({ candidate, from }: Step): boolean =>
    candidate.edits.some(
      (edit) => isManifest(edit.file) && /\bedition\b/.test(linesAt(edit, from.sources) + edit.text),
    );
  const isHidden = errors.some((error) => phaseOf(error) < PHASE.borrows);
  return (isHidden ? steps.filter(setsEdition) : [])
    .filter(({ candidate }) => candidate.standing === "sound")
    .map((step) => [step, "errors remain, and may hide those that the new edition brings"]);
}

function adaptsToTypes({ problem, diagnosis, candidate }: Step): boolean {
  const isAboutTypes = phaseOf(problem) === PHASE.types || diagnosis.kind === "missing-lifetime";
  return candidate.standing === "sound" && isAboutTypes && !changesManifest(candidate);
}

function asksMoreOfCallers({ diagnosis, candidate, changesInterface }: Step): boolean {
  const isAboutLifetimes = /^(lifetime|parameter)-too-short$/.test(diagnosis.kind);
  return candidate.standing === "sound" && isAboutLifetimes && changesInterface && !candidate.asksLess;
}

/** The compiler keeps quiet about the uses of a missing name, but not about what a lost `impl` or trait provided. */
function hidesImpls(error: Problem, trees: SyntaxTrees): boolean {
  const node = phaseOf(error) === PHASE.names ? trees.nodeAt(error.span) : null;
  const block = closest(node, "impl_item");
  const isInHeader = block !== null && !contains(field(block, "body"), node);
  return isInHeader || (closest(node, "use_declaration")?.text.includes("*") ?? false);
}
