import { applyEdits } from "../../compiler/edits";
import type { Edit } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import { isManifest } from "../../project/manifest/manifest";
import type { SyntaxNode, SyntaxTrees } from "../../syntax/syntax-trees";
import { tokenChange, type PlacedToken, type TokenChange } from "../token-change";

/** What to check before a fix can be trusted, as one clause; or nothing. */
export type Doubt = (revision: Revision) => string | undefined;

/** The code on both sides of some edits. */
export class Revision {
  /** Those in Rust files. */
  readonly edits: readonly Edit[];
  readonly manifestEdits: readonly Edit[];
  readonly change: TokenChange;
  private changedTrees: SyntaxTrees | undefined;

  /** @param cause the error that the edits answer, with the texts that its spans refer to */
  constructor(
    edits: readonly Edit[],
    readonly before: SyntaxTrees,
    readonly cause?: { diagnosis: Diagnosis; sources: Sources },
  ) {
    this.edits = edits.filter(({ file }) => !isManifest(file));
    this.manifestEdits = edits.filter(({ file }) => isManifest(file));
    this.change = tokenChange(this.edits, before.sources);
  }

  /** Parsed only for the few edits whose tokens raise a question. */
  get after(): SyntaxTrees {
    const { before, edits } = this;
    return (this.changedTrees ??= before.withChanges(applyEdits((file) => before.sources.read(file), edits)));
  }

  /** The nodes of the changed code for the added tokens that match. */
  addedNodes(text: RegExp): SyntaxNode[] {
    return this.change.added
      .filter((token) => text.test(token.text))
      .flatMap((token) => this.after.nodeAt(token) ?? []);
  }

  /** The words and literals that another takes the place of, or that the touched lines no longer have at all. */
  vanished(): PlacedToken[] {
    const kept = new Set(this.change.after.map(({ text }) => text));
    const replaced = this.change.hunks.flatMap(({ removed, added }) =>
      removed.length === 1 && added.length === 1 ? removed : [],
    );
    return this.change.removed.filter(
      (token) => /^(word|number|string|char)$/.test(token.kind) && (!kept.has(token.text) || replaced.includes(token)),
    );
  }

  dispose(): void {
    this.changedTrees?.dispose();
  }
}

/** No node may outlive `use`. */
export function withRevision<T>(revision: Revision, use: (revision: Revision) => T): T {
  try {
    return use(revision);
  } finally {
    revision.dispose();
  }
}
