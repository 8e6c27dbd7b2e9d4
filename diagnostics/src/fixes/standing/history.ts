import { editsByFile, stretchAcross } from "../../compiler/edits";
import { saysTheSame, type Edit, type Problem, type Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { Causes } from "../../diagnosis/causes/causes";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import { within } from "../../compiler/spans";
import type { Change } from "../../project/changes/change";
import type { Item } from "../../project/changes/item";
import { wordsOf } from "../../project/changes/outline";
import { mayName } from "../../project/changes/uses/roles";
import { deedOf } from "../../stories/causes/deeds";
import { callAt } from "../../syntax/loose/expressions";
import { surplus } from "../../syntax/tokens";
import { asGuess, type Candidate } from "../fix";
import { swappedWord, tokenChange, type TokenChange } from "../token-change";
import { isSlip } from "./slip";

/** The code that candidates are for: the one whose causes are known, after some edits. */
interface Stage {
  sources: Sources;
  edits: readonly Edit[];
}

/** Lowers the standing of the fixes for one error by what is known of its cause. */
export function inViewOfCauses(
  candidates: readonly Candidate[],
  diagnosis: Diagnosis,
  causes: Causes,
  stage: Stage = { sources: causes.comparison.sources, edits: [] },
): Candidate[] {
  const byFile = editsByFile(stage.edits);
  const placed = (span: Span): Span => stretchAcross(span, byFile.get(span.file) ?? []);
  const problem = asFirstSeen(diagnosis.problem, causes, placed);
  return candidates.map((candidate) => {
    const change = tokenChange(candidate.edits, stage.sources);
    const undone = causes.comparison.changes.find((each) => undoes(candidate, change, each, causes, placed));
    if (undone) {
      const doubt = `you ${deedOf(undone)}, and this takes that back`;
      return { ...candidate, standing: candidate.standing === "scaffold" ? "scaffold" : "guess", doubt, undoes: true };
    }
    const doubt =
      candidate.standing === "sound"
        ? ((problem && doubtFromCause(candidate, change, problem, causes)) ??
          turnsSignatureBack(candidate, causes, placed))
        : undefined;
    return doubt === undefined ? candidate : asGuess(candidate, doubt);
  });
}

function asFirstSeen(problem: Problem, causes: Causes, placed: (span: Span) => Span): Problem | undefined {
  if (causes.of(problem)) return problem;
  const alike = causes.all.flatMap(({ problems }) => problems).filter((other) => saysTheSame(other, problem));
  return (
    alike.find(
      ({ span }) => span && problem.span && span.file === problem.file && placed(span).start === problem.span.start,
    ) ?? alike[0]
  );
}

function doubtFromCause(
  candidate: Candidate,
  tokens: TokenChange,
  problem: Problem,
  causes: Causes,
): string | undefined {
  const { comparison } = causes;
  const claim = causes
    .claimsOn(problem)
    .find(({ uses, change }) => uses.length > 0 && !mayBeSlip(change) && isMechanical(change));
  if (claim) return `you ${deedOf(claim.change)}, and this may not be how to follow that`;
  const diagnosis = causes.diagnoses.of(problem);
  const name =
    diagnosis.kind === "unknown-name" && diagnosis.nameAt ? comparison.code.wordsAt(diagnosis.nameAt)[0] : undefined;
  if (name && swappedWord(tokens)?.was.text === name.text && comparison.isUntouched(name.previous, name, name.next))
    return `\`${name.text}\` used to exist, so it is no slip`;

  const { fault, problems = [] } = causes.of(problem) ?? {};
  if (fault?.kind !== "wrong-calls" || problems.length < 2) return undefined;
  const callee = comparison.outlines.around(fault.calleeAt)[0];
  return candidate.price === "conversion" || candidate.price === "copy"
    ? `${problems.length} calls of \`${callee?.name}\` are wrong alike, so its parameters may have changed places or meanings`
    : undefined;
}

/**
 * A signature that can give way to one call agrees with none of the others, so it is what changed last. Those in other
 * crates have no error yet, which is why the calls are counted and not the errors.
 */
function turnsSignatureBack({ edits }: Candidate, causes: Causes, placed: (span: Span) => Span): string | undefined {
  const { code, outlines } = causes.comparison;
  for (const { fault, problems } of causes.all) {
    const callee = fault?.kind === "wrong-calls" ? outlines.around(fault.calleeAt)[0] : undefined;
    if (!callee || !edits.some((edit) => edit.text !== "mut " && within(edit, placed(callee.headerAt)))) continue;
    const isCalledAgain = (): boolean =>
      code.occurrences(callee.name).filter((token) => mayName(callee, token) && callAt(token)).length > 1;
    if (problems.length > 1 || (callee.kind === "function" && isCalledAgain()))
      return `you may have changed \`${callee.name}\` on purpose`;
  }
  return undefined;
}

/** Whether following the change is the one right answer to its errors. */
function isMechanical(change: Change): boolean {
  if (change.kind !== "parameters" && change.kind !== "fields") return change.kind !== "generics";
  const { was, now, slots, dropped } = change;
  const isInPlace = slots.every((slot, at) => slot.was && (now.shape === "named" || slot.was === was.slots[at]));
  return (
    !isInPlace ||
    dropped.length > 0 ||
    was.shape !== now.shape ||
    slots.some(({ passing }) => !/^(same|retyped)$/.test(passing))
  );
}

export function mayBeSlip({ kind, was, now }: Change): boolean {
  return kind === "renamed" && isSlip(now.name, was.name, () => false) && !isSlip(was.name, now.name, () => false);
}

/** Whether edits to a definition take out what the user put in, or put back what they took out. */
function undoes(
  candidate: Candidate,
  tokens: TokenChange,
  change: Change,
  causes: Causes,
  placed: (span: Span) => Span,
): boolean {
  const { kind, was, now } = change;
  if (kind === "removed" || kind === "moved" || mayBeSlip(change)) return false;
  const header = placed(kind === "added" ? now.at : now.headerAt);
  if (
    !candidate.edits.some((edit) => edit.file === header.file && edit.start < header.end && header.start < edit.end + 1)
  )
    return false;
  const { code, earlier } = causes.comparison;
  const words = (item: Item, side = code): string[] => wordsOf(side.textOf(item.headerAt));
  const [before, after] = [kind === "added" ? [] : words(was, earlier?.code), words(now)];
  const isTelling = (word: string): boolean => !/^('\w+|pub|[<>():])$/.test(word);
  const put = surplus(after, before, (word) => word).filter(isTelling);
  const taken = surplus(before, after, (word) => word).filter(isTelling);
  const inHeader = ({ file, start }: Span): boolean =>
    file === header.file && header.start <= start && start < header.end;
  const [gone, come] = [tokens.hunks.flatMap(({ removed }) => removed).filter(inHeader), tokens.added];
  const onlyMoves = gone.length > 0 && tokens.added.length + tokens.removed.length === 0;
  const isDropped = gone.some((token) => tokens.removed.includes(token) && put.includes(token.text));
  const isBinding = (text: string): boolean =>
    text === "mut" && !tokens.after.some((token, at) => come.includes(token) && tokens.after[at - 1]?.text === "&");
  return onlyMoves || isDropped || come.some(({ text }) => taken.includes(text) && !isBinding(text));
}
