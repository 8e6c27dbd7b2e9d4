import MiniSearch from "minisearch";
import type { SearchDocument } from "./documents";
import { readQuery, type Query } from "./query";
import { termsOf } from "./terms";

export interface SearchHit {
  code: string;
  title: string;
}

const MOST_HITS = 20;
const FIELD_BOOSTS = { gist: 2, descriptions: 1.5, headlines: 2, details: 0.7, prose: 1 };
const TERM_BOOSTS = { pair: 0.5, name: 0.3, detail: 0.3 };
/** How much a message that is word for word a known one outranks mere shared words. */
const SAME_MESSAGE_BOOST = 4;
/** The share of a query's words that some one document must have, or the query is about something else. */
const LEAST_COVERAGE = 0.4;
/** Hits that score below this share of the best are noise. */
const LEAST_SCORE = 0.15;

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: Object.keys(FIELD_BOOSTS),
    tokenize: (text, field) => {
      const { words, pairs, names } = termsOf(text);
      return field === "headlines" || field === "details" ? [...words, ...pairs] : [...words, ...pairs, ...names];
    },
    processTerm: (term) => term,
  });
  private readonly byName: ReadonlyMap<string, SearchDocument>;

  constructor(private readonly documents: readonly SearchDocument[]) {
    this.byName = new Map(documents.map((document) => [document.code.toLowerCase(), document]));
    documents.forEach(({ gist, descriptions, prose, messages }, id) => {
      const [headlines, details] = [messages.map((each) => each.headline), messages.map((each) => each.details)];
      this.index.add({ id, gist, descriptions, prose, headlines: headlines.join("\n"), details: details.join("\n") });
    });
  }

  /** Best first. */
  search(text: string): SearchHit[] {
    const query = readQuery(text);
    const named = query.named.flatMap((name) => this.byName.get(name.toLowerCase()) ?? []);
    const found = new Set([...named, ...this.ranked(query)]);
    return [...found].slice(0, MOST_HITS).map(({ code, title }) => ({ code, title }));
  }

  private ranked(query: Query): SearchDocument[] {
    const words = new Set(termsOf(query.headline).words);
    const boosts = boostsOf(query);
    const last = [...words].at(-1);
    const results = this.index.search(query.headline, {
      tokenize: () => [...boosts.keys()],
      boost: FIELD_BOOSTS,
      boostTerm: (term) => boosts.get(term) ?? 1,
      // The last word may still be being typed.
      prefix: (term) => term === last && term.length > 2,
    });
    const covers = (terms: string[]): boolean =>
      terms.filter((term) => words.has(term)).length >= words.size * LEAST_COVERAGE;
    if (!results.some(({ queryTerms }) => covers(queryTerms))) return [];

    const scored = results.flatMap(({ id, score, queryTerms }) => {
      const document = this.documents[id as number];
      if (!document) return [];
      const likeness = Math.max(
        0,
        ...document.messages.map(({ headline }) => overlap(words, new Set(termsOf(headline).words))),
      );
      // MiniSearch multiplies by the number of terms that matched, which favours long pages.
      const relevance = score / queryTerms.length;
      return { document, score: relevance * document.weight * (1 + SAME_MESSAGE_BOOST * likeness ** 4) };
    });
    scored.sort((a, b) => b.score - a.score);
    const least = (scored[0]?.score ?? 0) * LEAST_SCORE;
    return scored.filter(({ score }) => score >= least).map(({ document }) => document);
  }
}

function boostsOf(query: Query): Map<string, number> {
  const boosts = new Map<string, number>();
  for (const [text, share] of [
    [query.details, TERM_BOOSTS.detail],
    [query.headline, 1],
  ] as const) {
    const { words, pairs, names } = termsOf(text);
    for (const name of names) boosts.set(name, share * TERM_BOOSTS.name);
    for (const pair of pairs) boosts.set(pair, share * TERM_BOOSTS.pair);
    for (const word of words) boosts.set(word, share);
  }
  return boosts;
}

/** From 0 for nothing in common to 1 for the same words. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * [...a].filter((word) => b.has(word)).length) / (a.size + b.size || 1);
}
