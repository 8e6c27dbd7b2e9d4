import type { Dependencies, ManifestTexts } from "../project/dependencies/dependencies";
import { applyEdits, editsOverlap, type Texts } from "./edits";
import type { Edit, Span } from "./problem";

/** The text that one check saw. Offsets in its problems refer to these texts. */
export interface Sources {
  /** A file's clean text, or undefined when it cannot be read. */
  read(file: string): string | undefined;
  /** False for the standard library, downloaded and vendored crates, and generated code. */
  isEditable(file: string): boolean;
  /** The user's Rust files that a fix may have to follow a name into. */
  files(): readonly string[];
  /** The Cargo.toml of the workspace and of each of the user's packages. They are read and edited like any file. */
  manifests?(): readonly string[];
  /** The packages that cargo has built for these manifests. Ask through `dependenciesOf`. */
  dependencies?(manifests: ManifestTexts): Dependencies | undefined;
}

export function sourcesOf(texts: Texts): Sources {
  return { read: (file) => texts.get(file), isEditable: (file) => texts.has(file), files: () => [...texts.keys()] };
}

export function withChanges(sources: Sources, changed: Texts): Sources {
  return {
    read: (file) => changed.get(file) ?? sources.read(file),
    isEditable: (file) => sources.isEditable(file),
    files: () => sources.files(),
    manifests: () => sources.manifests?.() ?? [],
    dependencies: (manifests) => sources.dependencies?.(manifests),
  };
}

export function withEdits(sources: Sources, edits: readonly Edit[]): Sources {
  return withChanges(
    sources,
    applyEdits((file) => sources.read(file), edits),
  );
}

/** The whole lines that a span touches. */
export function linesAt({ file, start, end }: Span, sources: Sources): string {
  const text = sources.read(file) ?? "";
  const lineEnd = text.indexOf("\n", end);
  return text.slice(start > 0 ? text.lastIndexOf("\n", start - 1) + 1 : 0, lineEnd < 0 ? undefined : lineEnd);
}

/** Whether the edits can be applied, all within the user's own files. */
export function isApplicable(edits: readonly Edit[], sources: Sources): boolean {
  const fits = ({ file, start, end }: Edit): boolean =>
    sources.isEditable(file) && start >= 0 && start <= end && end <= (sources.read(file)?.length ?? -1);
  return edits.length > 0 && edits.every(fits) && !editsOverlap(edits);
}
