import { parseType, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";

export interface Implementors {
  /** The types that the compiler lists as having the trait, each with the trait's arguments where it gives them. */
  implementors: { type: Type; trait?: Type }[];
  /** How many more it left out. */
  moreImplementors: number;
}

const HEADING = /^(?:the following (?:other types implement trait|implementations were found)|`(.+)` implements trait)/;
const LIST = new RegExp(`${HEADING.source}[^\n]*\n([^]+)`);
const AT_A_PLACE = /^`([^`]+)`(?: implements `(.+)`)?$/;
const MORE = /^and (\d+) others?$/;

/** @param chain the implementations of its own types are no alternatives */
export function implementorsOf(evidence: Evidence, chain: readonly { type: Type }[]): Implementors {
  // Old compilers list those of the unstable trait behind `?`.
  const [owner, list = ""] = evidence.remarks(LIST).find(({ text }) => !text.includes("`FromResidual"))?.groups ?? [];
  const lines = list.split("\n").map((line) => line.trim());
  const listed = lines
    .filter((line) => line && !MORE.test(line))
    .map((line) => (owner ? [owner, line] : entryOf(line)));
  const pointedAt = evidence.said(HEADING) ? [...evidence.all(AT_A_PLACE), ...evidence.remarks(AT_A_PLACE)] : [];
  const [trait, only] = evidence.types(/^the trait `(.+)` is implemented for `(.+)`$/);
  const isAlternative = only && !chain.some(({ type }) => type.form === only.form && type.name === only.name);
  const several = [...listed, ...pointedAt.map(({ groups }) => groups)].map(([type = "", implemented]) => ({
    type: parseType(type),
    trait: implemented === undefined ? undefined : parseType(implemented),
  }));
  return {
    implementors: isAlternative ? [...several, { type: only, trait }] : several,
    moreImplementors: Number(MORE.exec(lines.at(-1) ?? "")?.[1] ?? 0),
  };
}

/** The type, and the trait if the line names it. */
function entryOf(line: string): (string | undefined)[] {
  return (AT_A_PLACE.exec(line) ?? /^<(.+) as (.+)>$/.exec(line))?.slice(1) ?? [line];
}
