import type { Edit } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import { PHASE, phaseOf } from "../../diagnosis/phase";
import { changesManifest, type Candidate, type Rival } from "../fix";
import { outline, swappedWord, tokenChange } from "../token-change";

/** What a candidate takes a missing name to mean. */
interface Meaning {
  path: string;
  /** The edit that imports it. */
  importing?: Edit;
}

const IMPORT = /\buse ([\w:#]+)(?: as _)?;/;
const QUIET_UNLESS_AMBIGUOUS = "#[allow(unused, unknown_lints)] #[deny(ambiguous_glob_imports)]";

/** Gives each candidate the others that take a name, or a piece of syntax, to mean something else. */
export function withRivals(candidates: readonly Candidate[], diagnosis: Diagnosis, sources: Sources): Candidate[] {
  const meanings = candidates.map(({ standing, origin, edits }) => {
    if (standing !== "sound" || (changesManifest({ edits }) && !edits.some(({ text }) => IMPORT.test(text))))
      return undefined;
    if (diagnosis.kind === "unknown-name" || diagnosis.kind === "misused-name") return meaningOf(edits, sources);
    // Where the compiler offers several ways to read a piece of syntax, it does not know either.
    const isReading = phaseOf(diagnosis.problem) === PHASE.syntax && origin === "compiler";
    return isReading ? { path: edits.map(({ text }) => text.trim()).join("…") } : undefined;
  });
  return candidates.map((candidate, at) => {
    // A package is meant only if no module of that name is. It does not hold the other way round.
    const isPackage = candidate.origin === "missing-package" && candidate.confidence === "unlikely";
    const own = isPackage ? { path: "" } : meanings[at];
    const rivals = candidates.flatMap(({ edits }, index): Rival[] => {
      const other = meanings[index];
      if (!own || !other || isSamePath(own, other)) return [];
      return [{ name: other.path, edits, sameItemTest: sameItemTest(candidate.edits, own, other) }];
    });
    return rivals.length > 0 ? { ...candidate, rivals } : candidate;
  });
}

function meaningOf(edits: readonly Edit[], sources: Sources): Meaning | undefined {
  const importing = edits.find(({ text }) => IMPORT.test(text));
  if (importing) return { path: IMPORT.exec(importing.text)?.[1] ?? "", importing };
  const change = tokenChange(edits, sources);
  const swap = swappedWord(change);
  // Mending the definition means the same as mending the use.
  if (swap) return { path: [swap.was.text, swap.now.text].sort().join(" or ") };
  const [hunk, ...others] = change.hunks;
  const isQualified = hunk?.next && others.length === 0 && /^( \w+ ::)+ $/.test(outline(hunk.added));
  return isQualified ? { path: [...hunk.added, hunk.next].map((token) => token?.text).join("") } : undefined;
}

function isSamePath(a: Meaning, b: Meaning): boolean {
  const plain = ({ path }: Meaning): string => path.replace(/^(core|alloc)::/, "std::").replace(/^(crate|self)::/, "");
  const isTail = (short: Meaning, long: Meaning): boolean =>
    !short.importing && plain(long).endsWith(`::${plain(short)}`);
  return plain(a) === plain(b) || isTail(a, b) || isTail(b, a);
}

/** Two glob imports of one name are an error unless they bring the same item, so the compiler can tell. */
function sameItemTest(edits: readonly Edit[], own: Meaning, other: Meaning): Edit[] | undefined {
  const [name, otherName] = [own, other].map(({ path }) => path.split("::").at(-1));
  if (!own.importing || !other.importing || name !== otherName) return undefined;
  const globs = [own, other].flatMap(({ path }, at) => {
    const fromInside = path.replace(/^super::/, "super::super::").replace(/^self::/, "super::");
    return [`mod errata_${at} { use super::*; pub(super) use ${fromInside}; }`, `use self::errata_${at}::*;`];
  });
  const both = [...globs, `use self::${name} as _;`].map((item) => `${QUIET_UNLESS_AMBIGUOUS} ${item}`);
  return edits.map((edit) =>
    edit === own.importing ? { ...edit, text: edit.text.replace(IMPORT, both.join(" ")) } : edit,
  );
}

export function rivalryText(rival: Rival): string {
  return `\`${rival.name.replace(" or ", "` or `")}\` may be what was meant`;
}
