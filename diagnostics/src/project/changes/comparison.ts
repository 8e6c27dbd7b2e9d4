import type { Parser } from "web-tree-sitter";
import type { Sources } from "../../compiler/sources";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { LooseCode } from "../../syntax/loose/loose-code";
import { Alignment } from "./alignment";
import type { Change } from "./change";
import { changesBetween } from "./changes";
import { Outlines } from "./outline";
import { folderOf, inFolder } from "./paths";
import { sourcesAt, type Version } from "./version";

/** One version of the code, read in both ways. */
export interface Side {
  code: LooseCode;
  outlines: Outlines;
}

/** The code as it is, beside an earlier version if there is one. */
export class Comparison implements Side {
  readonly code: LooseCode;
  readonly outlines: Outlines;
  readonly earlier: Side | undefined;
  readonly changes: Change[];
  private lazyAlignment: Alignment | undefined;

  constructor(
    readonly sources: Sources,
    parser: Parser,
    version?: Version,
  ) {
    const sideOf = (texts: Sources): Side => {
      return { code: new LooseCode(texts, () => documentsOf(texts)), outlines: new Outlines(texts, parser) };
    };
    ({ code: this.code, outlines: this.outlines } = sideOf(sources));
    this.earlier = version && sideOf(sourcesAt(version, sources));
    this.changes = this.earlier ? changesBetween(this.earlier.outlines, this.outlines) : [];
  }

  /** The same token in the earlier version, unless it is new. */
  back(token: Linked | undefined): Linked | undefined {
    const place = token && this.alignment?.back(token);
    return place && this.earlier?.code.wordsAt(place)[0];
  }

  /** What has become of a token of the earlier version, unless it is gone. */
  forth(token: Linked | undefined): Linked | undefined {
    const place = token && this.alignment?.forth(token);
    return place && this.code.wordsAt(place)[0];
  }

  /** Whether the tokens stood side by side in the earlier version too. */
  isUntouched(...tokens: (Linked | undefined)[]): boolean {
    const before = tokens.filter(Boolean).map((token) => this.back(token));
    return before.every((token, at) => token && (at === 0 || before[at - 1]?.next === token));
  }

  private get alignment(): Alignment | undefined {
    return (this.lazyAlignment ??= this.earlier && new Alignment(this.earlier.code.sources, this.sources));
  }
}

/** The Markdown files that are part of the documentation, as a README often is. */
function documentsOf(sources: Sources): string[] {
  const included = sources.files().flatMap((file) => {
    const mentions = (sources.read(file) ?? "").matchAll(/\b(?:include_str|doctest)!\s*\(\s*"([^"]+\.md)"/g);
    return Array.from(mentions, ([, relative = ""]) => inFolder(folderOf(file), relative));
  });
  return [...new Set(included)].filter((file) => sources.isEditable(file));
}
