import { placesOf, saysTheSame, type Problem, type Span } from "../../compiler/problem";
import { within } from "../../compiler/spans";
import { namesBoundBy } from "../../syntax/bindings";
import { itemsNamed } from "../../syntax/items";
import { nameOf } from "../../syntax/members";
import { closest, field } from "../../syntax/navigation";
import { tokensOf } from "../../syntax/tokens";
import type { Candidate, Checked } from "../fix";
import type { Revision } from "./revision";

/** Lints that say that a name has lost its readers. */
const UNREAD = /^(unused_(variables|assignments|must_use)|dead_code)$/;
/** Lints that say that a line does not do what it seems to. */
const IDLE =
  /^(unused_(must_use|comparisons)|unconditional_recursion|unreachable_(code|patterns)|path_statements|dropping_(references|copy_types)|const_item_mutation|for_loops_over_fallibles)$/;

/** The names that the edits take a use from, bind anew, or give another result. */
export function namesAtStake(revision: Revision, restates = false): string[] {
  const { change, before, edits } = revision;
  // Code that is written anew may do for itself what it had a function do.
  const isSpared = (name: string): boolean => restates && itemsNamed(before, name, ["function_item"]).length > 0;
  const words = new Set(change.removed.filter(({ kind }) => kind === "word").map(({ text }) => text));
  const removed = [...words].filter((name) => !isSpared(name));
  const bound = revision.addedNodes(/^let$/).flatMap((declaration) => namesBoundBy(field(declaration, "pattern")));
  const changesResult = change.added.some(({ text }) => /^(async|Result)$/.test(text));
  const functions = changesResult
    ? edits.map((edit) => nameOf(closest(before.nodeAt(edit), "function_item", "block")))
    : [];
  // With a success at the end, a failure that is built and dropped goes unnoticed.
  const failures = change.added.some(({ text }) => text === "Ok") ? ["Err"] : [];
  return [...new Set([...failures, ...removed, ...bound.map(({ text }) => text), ...functions])].filter(Boolean);
}

/**
 * The compiler's own hint that a fix lost something. Errors hide most warnings, so it is not enough that one is new:
 * it has to be about what the fix touched.
 * @param places where the fix's edits are in `after`
 */
export function lossShownBy(
  { atStake = [] }: Pick<Candidate, "atStake">,
  places: readonly Span[],
  before: readonly Problem[],
  { problems, sources }: Checked,
): string | undefined {
  for (const warning of problems) {
    const { code, span, level } = warning;
    if (level !== "warning" || !code || !span || before.some((old) => saysTheSame(old, warning))) continue;
    const text = sources.read(span.file) ?? "";
    // A field that has only been given another type was unread before, too.
    const isWrittenBy = (place: Span): boolean => within(span, place) && !(code === "dead_code" && within(place, span));
    const isLoss =
      (UNREAD.test(code) && (isAbout(warning, text, atStake) || places.some(isWrittenBy))) ||
      (IDLE.test(code) && placesOf(warning).some((label) => places.some((place) => isJustAfter(label, place, text))));
    if (isLoss) return `the compiler then warns of \`${code}\` on line ${warning.line}`;
  }
  return undefined;
}

function isAbout(warning: Problem, text: string, names: readonly string[]): boolean {
  return placesOf(warning)
    .filter(({ primary }) => primary)
    .map(({ start, end }) => tokensOf(text.slice(start, end)))
    .flatMap((tokens) => (warning.code === "unused_assignments" ? tokens.slice(0, 1) : tokens))
    .some((token) => names.includes(token.text));
}

/** In the edit's statement, or in one that the edit ends or follows. */
function isJustAfter(label: Span, place: Span, text: string): boolean {
  if (label.file !== place.file) return false;
  const between = text.slice(Math.min(label.end, place.end), Math.max(label.start, place.start));
  if (!/[;\n]/.test(between)) return true;
  return (label.end <= place.start ? /^[\s;}]*$/ : /^\s*$/).test(between);
}
