import type { Evidence } from "../evidence";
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
  involved: readonly string[],
): Pick<TraitStory, "implementors" | "moreImplementors"> {
  const [owner, list = ""] = evidence.said(LIST)?.groups ?? [];
  const lines = list.split("\n").map((line) => line.trim());
  const listed = lines
    .filter((line) => line && !/^and \d+ others?$/.test(line))
    .map((line) => (owner ? `${owner}: ${line}` : entryOf(line)));
  const pointedAt = evidence.said(/^the following other types implement trait|^`.+` implements trait/)
    ? [...evidence.all(AT_A_PLACE), ...evidence.remarks(AT_A_PLACE)].map(({ text }) => entryOf(text))
    : [];
  const [trait, only] = evidence.said(ONE)?.groups ?? [];
  const isAlternative = only !== undefined && !involved.some((type) => headOf(type) === headOf(only));
  const implementors = [...listed, ...pointedAt, ...(isAlternative ? [withTrait(only, trait)] : [])].map(shortType);
  return {
    implementors: [...new Set(implementors)],
    moreImplementors: Number(/^and (\d+) other/.exec(lines.at(-1) ?? "")?.[1] ?? 0),
  };
}

function entryOf(line: string): string {
  const [, type = line, trait] = AT_A_PLACE.exec(line) ?? /^<(.+) as (.+)>$/.exec(line) ?? [];
  return withTrait(type, trait);
}

function withTrait(type: string, trait: string | undefined): string {
  return trait?.includes("<") ? `${type}: ${trait}` : type;
}

function headOf(type: string): string | undefined {
  const short = shortType(type);
  return /^&(?:mut )?(?=T$)/.test(short) || short.startsWith("&") ? "&" : short.split("<")[0];
}
