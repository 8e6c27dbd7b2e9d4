import type { Sources } from "../../compiler/sources";

/** The user's Rust files as they were at an earlier time. */
export interface Version {
  files: readonly string[];
  /** The clean text, or undefined for a file that did not exist. */
  read(file: string): string | undefined;
}

/** The project as it was. What a version does not record, such as a manifest, is taken to be as it is now. */
export function sourcesAt(version: Version, now: Sources): Sources {
  const recorded = new Set([...version.files, ...now.files()]);
  return {
    read: (file) => (recorded.has(file) ? version.read(file) : now.read(file)),
    isEditable: (file) => recorded.has(file) || now.isEditable(file),
    files: () => version.files,
    manifests: () => now.manifests?.() ?? [],
  };
}

/** Those that were changed, added or deleted. */
export function filesThatDiffer(was: Sources, now: Sources): string[] {
  return [...new Set([...was.files(), ...now.files()])].filter((file) => was.read(file) !== now.read(file));
}

/** What a trial needs in order to compile the earlier code. Files that are new stay, and nothing refers to them. */
export function textsThatDiffer(was: Sources, now: Sources): Map<string, string> {
  const texts = filesThatDiffer(was, now).map((file) => [file, was.read(file)] as const);
  return new Map(texts.filter((entry): entry is [string, string] => entry[1] !== undefined));
}
