import type { Reader } from "../reader";

/** A keyword, a clause or a whole `impl` is not allowed where it stands. */
export interface ForbiddenWord {
  kind: "forbidden-word";
  word: "unsafe" | "pub" | "const" | "async" | "where" | "impl";
}

const WORDS = new Map<string | null, ForbiddenWord["word"]>([
  ["E0197", "unsafe"],
  ["E0199", "unsafe"],
  ["E0322", "impl"],
  ["E0379", "const"],
  ["E0449", "pub"],
  ["E0646", "where"],
  ["E0752", "async"],
]);

export const forbiddenWord: Reader<ForbiddenWord> = {
  codes: [...WORDS.keys()],
  read({ code }) {
    const word = WORDS.get(code);
    return word && { kind: "forbidden-word", word };
  },
};
