import type { Edit, Span } from "../../../compiler/problem";
import { dependenciesOf } from "../../../project/dependencies/dependencies";
import { tokensOf } from "../../../syntax/tokens";
import { fixRule, type Proposal } from "../../fix";
import { isStandardName, nearNames } from "./near-names";

const MOST_NAMES = 3;

/** A name that is misspelled, where it is used or where it is defined. */
export const spelling = fixRule({
  name: "spelling",
  kinds: ["unknown-name", "misused-name"],
  propose({ diagnosis: { name, nameAt, at, similar, importable }, trees }) {
    // The user has an item by this very name, and has only not imported it.
    if (importable.some((path) => /^(crate|super)::/.test(path) && path.endsWith(`::${name}`))) return [];
    const words = tokensOf(trees.sources.read(at.file) ?? "").filter(({ kind }) => kind === "word");
    const placesOf = (word: string): Span[] =>
      words
        .filter(({ text }) => text === word)
        .map(({ start }) => ({ file: at.file, start, end: start + word.length }));
    const crates = dependenciesOf(trees.sources)?.dependentAt(at.file)?.package.dependencies ?? [];
    const known = [...similar, ...crates.map(({ crate }) => crate), ...words.map(({ text }) => text)];
    return nearNames(name, known, (word) => placesOf(word).length)
      .slice(0, MOST_NAMES)
      .flatMap((near) => {
        const proposals: Proposal[] = [];
        const put = (text: string, places: Span[]): Edit[] => places.map((place) => ({ ...place, text }));
        if (nameAt) {
          const title = `Change \`${name}\` to \`${near}\``;
          proposals.push({ title, price: "free", cost: `uses \`${near}\``, edits: put(near, [nameAt]) });
        }
        const definitions = placesOf(near);
        if (definitions.length === 1 && !isStandardName(near)) {
          const title = `Rename \`${near}\` to \`${name}\``;
          const confidence = placesOf(name).length > 1 || isStandardName(name) ? "likely" : "unlikely";
          proposals.push({
            title,
            price: "free",
            cost: "changes the definition",
            confidence,
            edits: put(name, definitions),
          });
        }
        return proposals;
      });
  },
});
