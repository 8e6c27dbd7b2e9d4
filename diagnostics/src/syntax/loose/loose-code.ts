import type { Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { docExamplesIn, type DocExample } from "./doc-examples";
import { linkTokens, type Linked } from "./linked-tokens";

const WORD = /(?:r#)?\p{ID_Continue}+/gu;

/** The user's code as linked tokens, with the examples in its documentation. Each file is read once. */
export class LooseCode {
  private readonly tokens = new Map<string | DocExample, Linked[]>();
  private readonly examples = new Map<string, DocExample[]>();
  private readonly byName = new Map<string, Linked[]>();
  private documents: string[] | undefined;

  /** @param findDocuments gives the Markdown files that are part of the documentation */
  constructor(
    readonly sources: Sources,
    private readonly findDocuments: () => string[] = () => [],
  ) {}

  textOf({ file, start, end }: Span): string {
    return this.sources.read(file)?.slice(start, end) ?? "";
  }

  /** The tokens that lie in the span, or touch it. */
  tokensAt(span: Span): Linked[] {
    const inCode = span.file.endsWith(".rs") ? overlapping(this.tokensOf(span.file), span) : [];
    const example = inCode.length === 0 ? this.exampleAt(span) : undefined;
    return example ? overlapping(this.tokensOf(example), span) : inCode;
  }

  /** Like `tokensAt`, but where the span lies in one string, as a format's capture does, the words in it. */
  wordsAt(span: Span): Linked[] {
    const tokens = this.tokensAt(span);
    if (tokens.length !== 1 || tokens[0]?.kind !== "string") return tokens;
    return Array.from(this.textOf(span).matchAll(WORD), ({ 0: text, index }): Linked => {
      const start = span.start + index;
      return { file: span.file, start, end: start + text.length, kind: "string", text };
    });
  }

  filesMentioning(name: string): string[] {
    this.documents ??= this.findDocuments();
    return [...this.sources.files(), ...this.documents].filter((file) => this.sources.read(file)?.includes(name));
  }

  /** Every token that is this name, in any file. */
  occurrences(name: string): Linked[] {
    const found = this.byName.get(name) ?? this.search(name);
    this.byName.set(name, found);
    return found;
  }

  /** The names of the functions that are called so. */
  definitionsOf(name: string): Linked[] {
    return this.occurrences(name).filter(({ previous }) => previous?.text === "fn");
  }

  private search(name: string): Linked[] {
    return this.filesMentioning(name).flatMap((file) => {
      const examples = this.examplesIn(file).filter(({ code }) => code.includes(name));
      return [...(file.endsWith(".rs") ? [file] : []), ...examples].flatMap((part) =>
        this.tokensOf(part).filter(({ text }) => text === name),
      );
    });
  }

  exampleAt({ file, start }: Span): DocExample | undefined {
    return this.examplesIn(file).find((example) => example.start <= start && start <= example.end);
  }

  /** Those of a file, without its examples; or those of one example. */
  tokensOf(part: string | DocExample): Linked[] {
    let tokens = this.tokens.get(part);
    tokens ??=
      typeof part === "string"
        ? linkTokens(part, this.sources.read(part) ?? "")
        : linkTokens(part.file, part.code, part.start);
    this.tokens.set(part, tokens);
    return tokens;
  }

  private examplesIn(file: string): DocExample[] {
    const examples = this.examples.get(file) ?? docExamplesIn(file, this.sources.read(file) ?? "");
    this.examples.set(file, examples);
    return examples;
  }
}

function overlapping(tokens: readonly Linked[], { start, end }: Span): Linked[] {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.end ?? 0) <= start) low = middle + 1;
    else high = middle;
  }
  while ((tokens[high]?.start ?? Infinity) < Math.max(end, start + 1)) high++;
  return tokens.slice(low, high);
}
