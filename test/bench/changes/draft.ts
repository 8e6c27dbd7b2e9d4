import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Roll } from "../seeded";
import type { Code, Item } from "./items";

/** A change that cargo has not confirmed yet. Each list holds edits to the published text. */
export interface Draft {
  note: string;
  /** What is committed. Not empty where published crates lack what the change needs, such as an unused parameter. */
  head: Edit[];
  broken: Edit[];
  /** Where something must be invented, this is as much as may be done, and does not compile. */
  right: Edit[];
  /** Compiles, if `right` does not. It shows that the changed definition is sound in itself. */
  proof?: Edit[];
  renamed?: { from: string; to: string };
  movedFile?: (file: string) => string;
  /** There is one right text for each use, and tests may not tell it from the others. */
  exact?: boolean;
}

export interface Kind {
  /** In each half. */
  count: number;
  /** What the code cannot tell: a value for something new, or how to handle an error or a future. */
  invents?: "a value" | "a decision";
  draft(item: Item, code: Code, roll: Roll): Draft | undefined;
}

export function drafted(note: string, change: Edit[], mend: Edit[], head: Edit[] = []): Draft {
  return { note, head, broken: [...head, ...change], right: [...head, ...change, ...mend] };
}

/** The change takes away a definition that was put in, and the right repair gives the published text. */
export function removal(note: string, definition: Edit[], uses: Edit[]): Draft {
  return { note, head: [...definition, ...uses], broken: uses, right: [], exact: true };
}

export function pick<T>(choices: readonly T[], roll: Roll) {
  return choices.length > 0 ? choices[roll(choices.length)] : undefined;
}

export function isFunction({ kind }: Item) {
  return kind === "function" || kind === "method";
}
