import path from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { BYTE_ORDER_MARK, EditorText } from "../../../diagnostics/src/compiler/positions";
import { readSavedText } from "../checks/disk-sources";
import { isManifest } from "../checks/paths";
import { canonicalPath, isWithin } from "../system/files";

interface Open {
  document: TextDocument;
  file: string | undefined;
  text?: EditorText;
}

/** The editor's documents, and the way between its URIs and the canonical paths that the compiler's map to. */
export class Documents {
  private readonly byUri = new Map<string, Open>();
  private readonly byFile = new Map<string, Open>();
  /** Canonical folder to the folder as the editor opened it, where a link makes them differ. */
  private readonly aliases = new Map<string, string>();

  /** Returns the canonical path, or undefined for a folder that is not on disk. */
  addFolder(uri: string): string | undefined {
    const folder = this.pathOf(uri);
    if (folder) this.learnAlias(folder, URI.parse(uri).fsPath);
    return folder;
  }

  /** Call on opening and on every change. */
  update(document: TextDocument): void {
    const isNew = !this.isOpen(document.uri);
    const open = { document, file: this.pathOf(document.uri) };
    this.byUri.set(document.uri, open);
    if (!open.file) return;
    this.byFile.set(open.file, open);
    if (isNew) this.learnAlias(open.file, URI.parse(document.uri).fsPath);
  }

  close(uri: string): void {
    const file = this.byUri.get(uri)?.file;
    this.byUri.delete(uri);
    if (!file) return;
    const twin = [...this.byUri.values()].find((open) => open.file === file);
    if (twin) this.byFile.set(file, twin);
    else this.byFile.delete(file);
  }

  pathOf(uri: string): string | undefined {
    const open = this.byUri.get(uri);
    if (open) return open.file;
    return uri.startsWith("file:") ? canonicalPath(URI.parse(uri).fsPath) : undefined;
  }

  uriOf(file: string): string {
    const open = this.byFile.get(file);
    if (open) return open.document.uri;
    const [folder, alias] = [...this.aliases].findLast(([canonical]) => isWithin(canonical, file)) ?? [];
    return URI.file(folder && alias ? path.join(alias, path.relative(folder, file)) : file).toString();
  }

  openRustFiles(): string[] {
    return [...this.byFile.keys()].filter((file) => file.endsWith(".rs"));
  }

  /** The open files that a build reads. */
  openSourcesAndManifests(): string[] {
    return [...this.byFile.keys()].filter((file) => file.endsWith(".rs") || isManifest(file));
  }

  versionOf(file: string): number | null {
    return this.byFile.get(file)?.document.version ?? null;
  }

  isOpen(uri: string): boolean {
    return this.byUri.has(uri);
  }

  textOfUri(uri: string): EditorText | undefined {
    return textOf(this.byUri.get(uri));
  }

  openText(file: string): EditorText | undefined {
    return textOf(this.byFile.get(file));
  }

  currentText(file: string): EditorText | undefined {
    return this.openText(file) ?? this.savedText(file);
  }

  /** As an editor would open it. */
  savedText(file: string): EditorText | undefined {
    const saved = readSavedText(file);
    return saved === undefined ? undefined : new EditorText(saved.startsWith(BYTE_ORDER_MARK) ? saved.slice(1) : saved);
  }

  private learnAlias(canonical: string, opened: string): void {
    const [real, seen] = [path.parse(canonical), path.parse(opened)];
    if (canonical === opened) return;
    // Go up to the link itself, so that the alias also serves files that are not open.
    const linkIsAbove = real.base === seen.base && real.base !== "" && canonicalPath(seen.dir) === real.dir;
    if (linkIsAbove) this.learnAlias(real.dir, seen.dir);
    else this.aliases.set(canonical, opened);
  }
}

function textOf(open: Open | undefined): EditorText | undefined {
  return open && (open.text ??= new EditorText(open.document.getText()));
}
