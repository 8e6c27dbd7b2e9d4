import { shortened } from "../../../diagnostics/src/render/shortened";

const LONGEST_SENTENCE = 400;
/** A file's heading goes with its first hunk. */
const HUNK_START = /^(?=--- .*\n\+\+\+ .*\n@@ )|(?<!^\+\+\+ .*\n)^(?=@@ )/m;

/** Cuts the lists of one answer, and keeps count of what it has left out. */
export class Bounds {
  private readonly counts: Record<string, number> = {};

  /** @param name what the answer calls the items */
  first<T>(name: string, items: readonly T[], most: number): T[] {
    if (items.length > most) this.counts[name] = (this.counts[name] ?? 0) + items.length - most;
    return items.slice(0, most);
  }

  /** As many of the pieces as have this many characters together. */
  fitting(name: string, pieces: readonly string[], most: number): string {
    let room = most;
    const count = pieces.filter((piece) => (room -= piece.length) >= 0).length;
    return this.first(name, pieces, count).join("");
  }

  /** Whole hunks, so that what is given applies. */
  firstHunks(diff: string, most: number): string {
    return this.fitting("hunks", diff.split(HUNK_START), most);
  }

  get leftOut(): Record<string, number> | undefined {
    return Object.keys(this.counts).length > 0 ? this.counts : undefined;
  }

  /** "Left out (causes: 3 more)." */
  get sentence(): string | undefined {
    const parts = Object.entries(this.counts).map(([name, count]) => `${name}: ${count} more`);
    return parts.length > 0 ? `Left out (${parts.join(", ")}).` : undefined;
  }
}

/** A type or a literal in a message can be of any length. */
export function oneSentence(text: string): string {
  return shortened(text.replace(/\s+/g, " ").trim(), LONGEST_SENTENCE);
}

/** Undefined for an empty list, which then takes no room in the answer. */
export function ifAny<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
