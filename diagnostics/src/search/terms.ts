import { stemmer } from "stemmer";
import { FILLER, RELATED, RUST_WORDS, SPELLED_OUT } from "./vocabulary";

/** A quoted piece of code, or a word outside one. */
const TOKEN = /`([^`\n]{1,400})`|[\p{L}\p{N}]{1,60}(?:['’]t\b)?/gu;
const CODE_TOKEN = /'?[\p{L}\p{N}_]+|\.\.[.=]?|[?*&!@+]|#\[/gu;

export interface Terms {
  /** Stems of the words that carry meaning. */
  words: string[];
  /** Stems from quoted names that are not part of Rust. Most are the user's own. */
  names: string[];
}

export function termsOf(text: string): Terms {
  const terms: Terms = { words: [], names: [] };
  for (const [token, code] of text.matchAll(TOKEN)) {
    if (code === undefined) terms.words.push(...stemsOf(token));
    for (const part of code?.match(CODE_TOKEN) ?? []) {
      if (RUST_WORDS.has(part)) terms.words.push(...stemsOf(part));
      else if (part.length > 2) terms.names.push(...part.split("_").filter(Boolean).flatMap(stemsOf));
    }
  }
  return terms;
}

/** The stems that are near in meaning to any of these. */
export function relatedTo(stems: readonly string[]): string[] {
  const groups = RELATED.map((group) => group.flatMap(stemsOf));
  return groups.filter((group) => group.some((stem) => stems.includes(stem))).flat();
}

function stemsOf(word: string): string[] {
  const lower = word.toLowerCase().replace("’", "'");
  if (FILLER.has(lower) || /^\d+$/.test(lower)) return [];
  return [stemmer(SPELLED_OUT.get(lower) ?? (lower.endsWith("n't") ? "not" : lower))];
}
