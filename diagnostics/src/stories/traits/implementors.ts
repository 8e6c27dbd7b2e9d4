import type { Evidence } from "../../diagnosis/evidence";
import type { TraitStory } from "../story";
import { shortType } from "../types/type-tree";

const LIST =
  /^(?:the following (?:other types implement trait|implementations were found)|`(.+)` implements trait) ?[^\n]*\n([^]+)/;
const ONE = /^the trait `(.+)` is implemented for `(.+)`$/;
const AT_A_PLACE = /^`([^`]+)`(?: implements `(.+)`)?$/;

/**
 * The types that the compiler lists as having the trait. A trait with parameters is named with each,
 * as in `String: From<char>`, since the type alone would say nothing.
 *
 * @param involved the types of the chain: their own implementations are not alternatives
 */
export function implementorsOf(
  evidence: Evidence,
  lacking: string,
  involved: readonly string[],
): Pick<TraitStory, "implementors" | "moreImplementors"> {
  const [owner, list = ""] = evidence.said(LIST)?.groups ?? [];
  const lines = list.split("\n").map((line) => line.trim());
  const listed = lines
    .filter((line) => line && !/^and \d+ others?$/.test(line))
    .map((line) => (owner ? [owner, line] : entryOf(line)));
  const pointedAt = evidence.said(/^the following other types implement trait|^`.+` implements trait/)
    ? [...evidence.all(AT_A_PLACE), ...evidence.remarks(AT_A_PLACE)].map(({ text }) => entryOf(text))
    : [];
  const [trait, only] = evidence.said(ONE)?.groups ?? [];
  const isAlternative = only !== undefined && !involved.some((type) => headOf(type) === headOf(only));
  const implementors = [...listed, ...pointedAt, ...(isAlternative ? [[only, trait]] : [])].map(
    ([type = "", implemented]) => shortType(implemented && lacking.includes("<") ? `${type}: ${implemented}` : type),
  );
  return {
    implementors: [...new Set(implementors)],
    moreImplementors: Number(/^and (\d+) other/.exec(lines.at(-1) ?? "")?.[1] ?? 0),
  };
}

/** The type, and the trait if the line names it. */
function entryOf(line: string): (string | undefined)[] {
  return (AT_A_PLACE.exec(line) ?? /^<(.+) as (.+)>$/.exec(line))?.slice(1) ?? [line];
}

function headOf(type: string): string | undefined {
  return type.startsWith("&") ? "&" : shortType(type).split("<")[0];
}
