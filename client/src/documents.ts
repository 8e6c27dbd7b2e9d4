import * as vscode from "vscode";
import { mayHoldCode } from "./code-shapes";

const RUST_FILES = { scheme: "file", language: "rust" };
const MANIFESTS = { scheme: "file", pattern: "**/Cargo.toml" };
const REGISTRY_PAGES = { scheme: "file", pattern: "**/*[A-Z][0-9][0-9][0-9][0-9].md" };

/** The documents whose text the server holds. */
export const SYNCED_DOCUMENTS = [RUST_FILES, MANIFESTS, REGISTRY_PAGES];

/** The files whose changes on disk can change a check or a registry. */
export const WATCHED_FILES = [
  "**/{*.rs,Cargo.toml,rust-toolchain,rust-toolchain.toml}",
  "**/.cargo/{config,config.toml}",
  REGISTRY_PAGES.pattern,
];

/** By its path in the workspace, since it is gone. A dot means a file's extension or a hidden folder. */
export function mayBeSourceFolder(path: string): boolean {
  return !/\.|(?:^|\/)(?:target|node_modules)(?:\/|$)/.test(path);
}

export function isRustFile(document: vscode.TextDocument): boolean {
  return vscode.languages.match(RUST_FILES, document) > 0;
}

/** Elsewhere the hover comes from `errata/codesInLine`. Never from both, or a code would get two. */
export function hasServerHover(document: vscode.TextDocument): boolean {
  return vscode.languages.match([RUST_FILES, MANIFESTS], document) > 0;
}

export function namesRegistries(): boolean {
  return vscode.workspace.getConfiguration("errata").get<string[]>("registries", []).length > 0;
}

export function isReasonToStart(document: vscode.TextDocument): boolean {
  if (hasServerHover(document)) return true;
  if (vscode.languages.match(REGISTRY_PAGES, document) === 0) return false;
  // `ADR0001.md` has the same shape as a registry's page.
  return mayHoldCode(document.uri.path, namesRegistries()) || document.getText().includes("compile_fail");
}
