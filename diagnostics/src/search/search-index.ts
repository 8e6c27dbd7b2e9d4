import MiniSearch, { type SearchResult } from "minisearch";
import type { Guide } from "../guides/guide";
import { documentsOf, shapeOf, type Corpus, type SearchDocument } from "./documents";
import { readQuery, type Query } from "./query";
import { relatedTo, termsOf, type Terms } from "./terms";

export interface SearchHit {
  code: string;
  title: string;
}

interface Indexed extends SearchHit {
  weight: number;
  shapes: string[];
  /** The words of each known message, and of each line of the gist. */
  messages: string[][];
  gist: string[][];
}

const MOST_HITS = 20;
/** What a query's term counts for, beside a word of its headline. */
const SHARES = { name: 0.7, related: 0.4, detail: 0.3 };
/** How far a query that is word for word a known message, or a title, outranks mere shared words. */
const LIKENESS_BOOSTS = { shape: 3, message: 2, gist: 0.5 };
/** Hits that score below this share of the best are noise. */
const LEAST_SCORE = 0.25;

export class SearchIndex {
  /**
   * One field, in which weightier text is repeated. With a field for each kind of text, a word would
   * look rare in those that few entries have, and the entries with a guide would win every search.
   */
  private readonly index = new MiniSearch({ fields: ["terms"], tokenize: splitTerms, processTerm: (term) => term });
  private readonly documents: Indexed[] = [];
  private readonly byName = new Map<string, SearchHit>();
  private readonly vocabulary = new Set<string>();

  private constructor(private readonly guides: readonly Guide[]) {}

  /** @param pause awaited between documents, so that the caller can let other work through */
  static async build(corpus: Corpus, pause?: () => Promise<void>): Promise<SearchIndex> {
    const index = new SearchIndex(corpus.guides);
    for (const document of documentsOf(corpus)) {
      index.add(document);
      await pause?.();
    }
    return index;
  }

  /** Best first. */
  search(text: string): SearchHit[] {
    const query = readQuery(text, this.guides);
    const named = query.named.flatMap((name) => this.byName.get(name.toLowerCase()) ?? []);
    const found = new Set([...named, ...this.begunWith(text), ...this.ranked(query)]);
    return [...found].slice(0, MOST_HITS).map(({ code, title }) => ({ code, title }));
  }

  private add({ code, title, weight, gist, descriptions, prose, messages }: SearchDocument): void {
    const headlines = messages.map(({ headline }) => headline);
    const details = messages.map((message) => message.details);
    const terms = [
      ...repeated(gist, 3),
      ...repeated([descriptions, ...headlines].join("\n"), 2),
      ...repeated([prose, ...details].join("\n"), 1),
    ];
    for (const term of terms) this.vocabulary.add(term);
    this.index.add({ id: this.documents.length, terms: terms.join(" ") });
    const indexed = {
      code,
      title,
      weight,
      shapes: headlines.map(shapeOf),
      messages: headlines.map(wordsOf),
      gist: gist.split("\n").map(wordsOf),
    };
    this.documents.push(indexed);
    this.byName.set(code.toLowerCase(), indexed);
  }

  /** For a code or a lint's name that is still being typed. */
  private begunWith(text: string): SearchHit[] {
    const start = text.trim().toLowerCase();
    if (!/[\d_:]/.test(start)) return [];
    const begins = (name: string): boolean => name.startsWith(start) || name.startsWith(`clippy::${start}`);
    return [...this.byName].flatMap(([name, hit]) => (begins(name) ? hit : []));
  }

  private ranked(query: Query): SearchHit[] {
    const typed = termsOf(query.headline);
    const words = [...new Set(typed.words.map((word) => this.respelled(word)))];
    const shape = shapeOf(query.headline);
    const shares = sharesOf({ words, names: typed.names }, termsOf(query.details));
    const results = this.index.search(query.headline, {
      tokenize: () => [...shares.keys()],
      boostTerm: (term) => shares.get(term) ?? 1,
      // The last word may still be being typed.
      prefix: (term) => term === words.at(-1) && term.length > 3,
    });
    if (!isAboutRust(words, results)) return [];

    const scored = results.flatMap(({ id, score, queryTerms }) => {
      const hit = this.documents[id as number];
      if (!hit) return [];
      const boost =
        LIKENESS_BOOSTS.shape * Number(hit.shapes.includes(shape)) +
        LIKENESS_BOOSTS.message * likeness(words, hit.messages) ** 6 +
        LIKENESS_BOOSTS.gist * likeness(words, hit.gist) ** 2;
      // MiniSearch multiplies by the number of terms that matched, which favours long pages.
      return { hit, score: (score / queryTerms.length) * hit.weight * (1 + boost) };
    });
    scored.sort((a, b) => b.score - a.score);
    const least = (scored[0]?.score ?? 0) * LEAST_SCORE;
    return scored.filter(({ score }) => score >= least).map(({ hit }) => hit);
  }

  /** A long word that no text has is probably one letter away from one that some text has. */
  private respelled(word: string): string {
    if (word.length < 6 || this.vocabulary.has(word)) return word;
    return this.index.search(word, { fuzzy: 1 })[0]?.terms[0] ?? word;
  }
}

/** Most of the words must be known, and enough of them must meet in one text. */
function isAboutRust(words: readonly string[], results: readonly SearchResult[]): boolean {
  if (words.length === 0) return true;
  const matched = results.map(({ queryTerms }) => queryTerms.filter((term) => words.includes(term)));
  const enough = Math.min(Math.ceil(words.length / 2), 3);
  return new Set(matched.flat()).size > words.length / 2 && matched.some(({ length }) => length >= enough);
}

function sharesOf(headline: Terms, details: Terms): Map<string, number> {
  const shares = new Map<string, number>();
  const add = (terms: readonly string[], share: number): void =>
    terms.forEach((term) => shares.set(term, Math.max(share, shares.get(term) ?? 0)));
  const addText = ({ words, names }: Terms, share: number): void => {
    add(words, share);
    add(names, share * SHARES.name);
    add(relatedTo(words), share * SHARES.related);
  };
  addText(headline, 1);
  addText(details, SHARES.detail);
  return shares;
}

/** From 0 for nothing in common with any of the others, to 1 for the same words as one of them. */
function likeness(words: readonly string[], others: readonly string[][]): number {
  const shared = (other: readonly string[]): number => other.filter((word) => words.includes(word)).length;
  return Math.max(0, ...others.map((other) => (2 * shared(other)) / (words.length + other.length || 1)));
}

function wordsOf(text: string): string[] {
  return [...new Set(termsOf(text).words)];
}

function repeated(text: string, times: number): string[] {
  const { words, names } = termsOf(text);
  return Array.from({ length: times }, () => [...words, ...names]).flat();
}

function splitTerms(terms: string): string[] {
  return terms.split(" ");
}
