import type { Edit, Problem } from "../../../compiler/problem";
import { escapePattern } from "../../../syntax/items";
import { quotedIn } from "../../../syntax/places";
import { tokensOf, type Token } from "../../../syntax/tokens";
import type { FixRule, Proposal } from "../../fix";
import { isStandardName, nearNames } from "./near-names";

const MOST_GUESSES = 3;
const COST = "check that this is the name you meant";

/** A name that is misspelled, where it is used or where it is defined. */
export const spelling: FixRule = {
  name: "spelling",
  codes: [
    null,
    ..."026 220 405 407 412 422 423 425 426 432 433 437 438 531 532 559 560 573 574 576 599 601 609 710"
      .split(" ")
      .map((number) => `E0${number}`),
  ],
  propose({ problem, trees }) {
    const source = trees.sources.read(problem.file);
    if (source === undefined) return [];
    const words = tokensOf(source).filter(({ kind }) => kind === "word");
    const unknown = unknownName(problem, words);
    if (!unknown) return [];
    // The user has an item by this very name, and has only not imported it.
    const imported = new RegExp(`^\\s*use (crate|super)::[\\w:]*\\b${escapePattern(unknown.text)};`);
    if (problem.suggestions.some(({ edits }) => edits.some(({ text }) => imported.test(text)))) return [];
    const count = (name: string): number =>
      source.match(new RegExp(`(?<!\\w)${escapePattern(name)}(?!\\w)`, "gi"))?.length ?? 0;
    const rename = (tokens: Token[], text: string): Edit[] =>
      tokens.map(({ start, text: old }) => ({ file: problem.file, start, end: start + old.length, text }));
    const suggested = problem.suggestions
      .flatMap(({ edits }) => edits.map(({ text }) => text))
      .filter((text) => /^\w+$/.test(text));
    const known = [
      ...suggested,
      ...words.map(({ text }) => text),
      ...(problem.code === "E0710" ? ["clippy", "rustdoc"] : []),
    ];
    return nearNames(unknown.text, known, count)
      .slice(0, MOST_GUESSES)
      .flatMap((name): Proposal[] => {
        const atUse: Proposal = {
          title: `Change \`${unknown.text}\` to \`${name}\``,
          price: "free",
          cost: COST,
          edits: rename(unknown.places, name),
        };
        const definitions = words.filter(({ text }) => text === name);
        if (definitions.length !== 1 || isStandardName(name)) return [atUse];
        const atDefinition: Proposal = {
          title: `Rename \`${name}\` to \`${unknown.text}\``,
          price: "free",
          cost: COST,
          edits: rename(definitions, unknown.text),
        };
        // The spelling that the file has more often, comments and strings included, is taken to be right.
        const isDefinitionWrong =
          count(unknown.text) > count(name) || isStandardName(unknown.text) || unknown.places.length === 0;
        return isDefinitionWrong
          ? [{ ...atDefinition, confidence: "likely" }, atUse]
          : [atUse, { ...atDefinition, confidence: "unlikely" }];
      });
  },
};

/** The name that the compiler cannot find, and where the error has it in code. */
function unknownName(
  { code, message, span, labels }: Problem,
  words: readonly Token[],
): { text: string; places: Token[] } | null {
  if (code === "E0601") return { text: "main", places: [] };
  if (!span || (code === null && !/^cannot find |^there is no argument named/.test(message))) return null;
  const said = [...labels.filter(({ primary }) => primary).map(({ text }) => text), message].flatMap(quotedIn);
  const within = words.filter(({ start }) => span.start <= start && start < span.end);
  const named = said.flatMap((text) => within.filter((word) => word.text === text));
  const word = named[0] ?? within.at(-1);
  if (word) return { text: word.text, places: [word] };
  // It is inside a format string.
  const [text] = quotedIn(message);
  return text ? { text, places: [] } : null;
}
