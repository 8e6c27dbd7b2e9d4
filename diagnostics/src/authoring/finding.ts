import type { Range } from "../compiler/positions";
import type { RegistryFile, Stretch } from "../registry/formats/registry-file";

/** docs/registries.md describes each. */
export type Rule =
  | "damaged-entry"
  | "duplicate-code"
  | "unlisted-page"
  | "no-explanation"
  | "no-failing-example"
  | "unknown-fence-attribute"
  | "open-fence"
  | "missing-newline"
  | "long-line"
  | "unregistered-code"
  | "never-emitted"
  | "retired-but-emitted"
  | "example-compiles"
  | "example-wrong-error"
  | "example-fails"
  | "example-unchecked";

export interface Location {
  file: string;
  range: Range;
}

export interface Finding extends Location {
  /** Null for damage that belongs to no entry. */
  code: string | null;
  rule: Rule;
  message: string;
  related?: Location & { message: string };
}

export function locate(file: RegistryFile, stretch: Stretch): Location {
  return { file: file.path, range: file.lines.rangeOf(stretch) };
}

export function inFileOrder<T extends Location>(locations: readonly T[]): T[] {
  const byFile = (a: T, b: T): number => Number(a.file > b.file) - Number(a.file < b.file);
  return locations.toSorted((a, b) => byFile(a, b) || a.range.start.line - b.range.start.line);
}
