import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../compiler/spans";
import { wordingOf, type Reader } from "../reader";

/** A variable is used before it has a value. */
export interface Uninitialized {
  kind: "uninitialized";
  name: string;
  declaredAt?: Span;
  /** The use sets one of its fields. */
  setsField: boolean;
  isSometimesSet: boolean;
  /** In source order, the paths that give it a value (`set`) and the conditions under which it gets none. */
  paths: { place: Span; when: keyof typeof PATHS | "other" }[];
  macro?: string;
}

const PATHS = {
  set: /^binding initialized/,
  false: /condition is `false`/,
  true: /condition is `true`/,
  empty: /`for` loop runs 0 times/,
  skipped: /`while` (loop runs 0 times|condition isn't met)/,
  matched: /pattern (and condition )?(is|are) matched/,
  else: /`else` arm/,
};

export const uninitialized: Reader<Uninitialized> = {
  codes: ["E0381"],
  read(evidence) {
    const [declared, name] = [evidence.find(/^binding declared here but left uninit/), evidence.named(/`(.+?)`/)];
    if (!name) return undefined;
    const paths = inSourceOrder(evidence.all(/^if .+ is not initialized|^binding initialized here in some conditions/));
    return {
      kind: "uninitialized",
      name,
      declaredAt: declared?.place,
      setsField: /^(partially assigned|assign to part)/.test(evidence.message),
      isSometimesSet: /possibly/.test(evidence.message) || paths.length > 0,
      paths: paths.map(({ place, text }) => ({ place, when: wordingOf(text, PATHS) ?? "other" })),
      macro: evidence.macro,
    };
  },
};
