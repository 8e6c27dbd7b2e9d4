import { stemmer } from "stemmer";
import { FILLER, RUST_WORDS, SPELLED_OUT } from "./vocabulary";

/** A quoted piece of code, or a word outside one. */
const TOKEN = /`([^`\n]{1,400})`|[\p{L}\p{N}]+(?:['’]t)?/gu;
const CODE_TOKEN = /'?[\p{L}\p{N}_]+|\.\.[.=]?|[?*&!@]|#\[/gu;
/** Stands for a name of the user's, so that the words around it still form pairs. */
const NAME = "_";

export interface Terms {
  /** Stems of the words that carry meaning. */
  words: string[];
  /** Neighbouring words: `move out` says more than `move` and `out`. */
  pairs: string[];
  /** Quoted names that are not part of Rust. Most are the user's own. */
  names: string[];
}

export function termsOf(text: string): Terms {
  const terms: Terms = { words: [], pairs: [], names: [] };
  for (const line of text.split("\n")) {
    const sequence: string[] = [];
    for (const [token, code] of line.matchAll(TOKEN)) {
      if (code === undefined) {
        sequence.push(...stemsOf(token));
        continue;
      }
      const parts = code.match(CODE_TOKEN) ?? [];
      const known = parts.filter((part) => RUST_WORDS.has(part));
      sequence.push(...(known.length > 0 ? known.flatMap(stemsOf) : [NAME]));
      terms.names.push(...parts.filter((part) => !RUST_WORDS.has(part) && part.length > 2).flatMap(partsOfName));
    }
    sequence.forEach((word, index) => {
      if (word !== NAME) terms.words.push(word);
      if (index > 0 && word !== NAME && sequence[index - 1] !== NAME)
        terms.pairs.push(`${sequence[index - 1]} ${word}`);
    });
  }
  return terms;
}

function stemsOf(word: string): string[] {
  const lower = word.toLowerCase().replace("’", "'");
  if (FILLER.has(lower) || /^\d+$/.test(lower)) return [];
  return (SPELLED_OUT.get(lower) ?? (lower.endsWith("n't") ? "not" : lower)).split(" ").map(stemmer);
}

function partsOfName(name: string): string[] {
  return name.split("_").filter(Boolean).flatMap(stemsOf);
}
