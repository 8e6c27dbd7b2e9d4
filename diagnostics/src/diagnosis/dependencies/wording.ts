// What the compiler, or a macro, says of Cargo.toml in an error of any kind.
import type { Problem } from "../../compiler/problem";

const LONGEST_REMARK = 1000;

function remarksOf({ message, labels, notes }: Problem): string[] {
  return [message, ...labels.map(({ text }) => text), ...notes.map((note) => note.message)].map((text) =>
    text.slice(0, LONGEST_REMARK),
  );
}

/** The first edition that allows the code. */
export function editionAskedFor(problem: Problem): number | undefined {
  const asked =
    /(?:Rust|edition) (20\d\d) (?:or|and) (?:later|above|newer)|only (?:allowed|available) in (?:Rust|edition) (20\d\d)/;
  const [, later, only] = remarksOf(problem).flatMap((text) => asked.exec(text) ?? []);
  const edition = later ?? only;
  if (edition) return Number(edition);
  return remarksOf(problem).some((text) => /^set `edition = "\d+"` in/.test(text)) ? 2018 : undefined;
}

/** The features that the compiler found an item behind, each with the file that has the condition. */
export function gatesNoted({ notes }: Problem): { feature: string; file: string }[] {
  return notes.flatMap(({ labels }) =>
    labels.flatMap(({ text, file }) => {
      const feature = /^the item is gated behind the `(.+)` feature$/.exec(text)?.[1];
      return feature ? { feature, file } : [];
    }),
  );
}

/** In a macro's own error: the quoted words, where it speaks of features, or else what it says that it requires. */
export function wordsNamedAsFeatures({ code, message }: Problem): string[] {
  const text = message.slice(0, LONGEST_REMARK);
  if (code !== null) return [];
  if (!/\bfeatures?\b/i.test(text)) return /\bmacro requires (.+)/.exec(text)?.[1]?.match(/[\w-]+/g) ?? [];
  return [...new Set(Array.from(text.matchAll(/[`'"]([\w-]+)[`'"]/g), ([, word = ""]) => word))];
}

/** Every file that the compiler points into, the dependencies' too. */
export function filesMentioned({ labels, notes }: Problem): string[] {
  return [...new Set([...labels, ...notes.flatMap((note) => note.labels)].map(({ file }) => file))];
}
