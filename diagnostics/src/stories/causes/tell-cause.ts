import type { Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { Cause, Causes } from "../../diagnosis/causes/causes";
import type { Fault } from "../../diagnosis/causes/shared-facts";
import type { Change } from "../../project/changes/change";
import { placeName } from "../../render/place-names";
import { tellOfDependencies } from "../dependencies";
import { deedOf, listed } from "./deeds";

/** A cause in the user's terms. `Place` is a span in the core, and an editor location in the protocol. */
export interface CauseStory<Place = Span> {
  /** Plain text, in which backticks enclose code. */
  sentence: string;
  /** The definition that the sentence speaks of. */
  origin?: Place;
  places: Place[];
  /** The id of the guide to this kind of cause, where the error's code says less. */
  guide?: string;
  /** The sentence says all that the summary of the error's own story does. */
  isWhole?: true;
}

/** What is behind, and what it does or lacks, for one and for several. */
const BEHIND: Record<Change["kind"], readonly [string, string, string]> = {
  renamed: ["use", "still has the old name", "still have the old name"],
  moved: ["place", "still counts on its old home", "still count on its old home"],
  parameters: ["use", "still has the old form", "still have the old form"],
  fields: ["use", "still has the old form", "still have the old form"],
  result: ["place", "still counts on the old result", "still count on the old result"],
  generics: ["use", "lacks it", "lack it"],
  added: ["place", "does not cover it", "do not cover it"],
  removed: ["use", "remains", "remain"],
  retyped: ["place", "still counts on the old type", "still count on the old type"],
};

/**
 * Undefined for a problem that is its own cause: its story says all.
 * @param places all of them, once following the change has found more than the errors show
 */
export function tellCause(cause: Cause, causes: Causes, places = cause.places): CauseStory | undefined {
  const { sources } = causes.comparison;
  const { change, fault } = cause;
  if (change) {
    const origin = change.kind === "removed" ? undefined : change.now.nameAt;
    const [noun, one, several] = BEHIND[change.kind];
    const deed = `You ${change.doubt ? "seem to have " : ""}${deedOf(change)}${where(sources, origin)}.`;
    return { sentence: `${deed} ${counted(places, noun)} ${places.length === 1 ? one : several}.`, origin, places };
  }
  const foreign = tellOfDependencies(cause, causes);
  if (foreign) return { ...foreign, places };
  if (!fault || cause.problems.length === 1) return undefined;
  const [rename, other] = causes.likelyRenames(cause);
  const origin = fault.kind === "wrong-calls" ? fault.calleeAt : undefined;
  const sentence = faultSentence(fault, places, sources);
  if (!rename || other) return { sentence, origin, places };
  const { name, nameAt } = rename.now;
  const hint = `\`${name}\`${where(sources, nameAt)} is never used, and may be its new name.`;
  return { sentence: `${sentence} ${hint}`, origin: nameAt, places };
}

function faultSentence(fault: Fault, places: readonly Span[], sources: Sources): string {
  const need = `${counted(places, "place")} ${places.length === 1 ? "needs" : "need"}`;
  switch (fault.kind) {
    case "missing-import":
      return `\`${fault.name}\` is not imported. ${need} it.`;
    case "missing-name":
      return `${fault.owner ? `\`${fault.owner}\` has no` : "There is no"} \`${fault.name}\`. ${need} it.`;
    case "private-item":
      return `\`${fault.name}\` is private. ${need} it.`;
    case "unmet-bound":
      return `\`${fault.type}\` does not implement \`${fault.trait}\`. ${need} that.`;
    case "missing-members":
      return `${need} ${listed(fault.names.map((name) => `\`${name}\``))}.`;
    case "wrong-calls": {
      const { file, start, end } = fault.calleeAt;
      const name = sources.read(file)?.slice(start, end);
      return `${counted(places, "call")} of \`${name}\`${where(sources, fault.calleeAt)} ${places.length === 1 ? "does" : "do"} not fit its parameters.`;
    }
  }
}

/** "9 uses in 2 files". */
export function counted(places: readonly Span[], noun: string): string {
  const files = new Set(places.map(({ file }) => file)).size;
  return `${places.length} ${noun}${places.length === 1 ? "" : "s"}${files > 1 ? ` in ${files} files` : ""}`;
}

function where(sources: Sources, place: Span | undefined): string {
  return place ? ` (${placeName(sources, place)})` : "";
}
