import type { Connection, Diagnostic, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import type { Toolchain } from "../toolchain/toolchain";

/** What the tools for a registry's authors need from the language server. */
export interface AuthoringHost {
  connection: Connection;
  documents: TextDocuments<TextDocument>;
  pathOf(uri: string): string | undefined;
  uriOf(file: string): string;
  /** All of the registry's diagnostics for one file. */
  publish(uri: string, diagnostics: Diagnostic[]): void;
  /** All entries of all registries, whenever one changes. A code occurs once. */
  onEntries(found: { entry: Entry; origin: string }[]): void;
  /** Throws `Failure` in an untrusted workspace. */
  toolchainFor(directory: string): Promise<Toolchain>;
  report(error: unknown): void;
}
