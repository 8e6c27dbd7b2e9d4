import type { Problem, Span } from "../compiler/problem";
import { sourcesOf, type Sources } from "../compiler/sources";
import { BORROW_READERS } from "./borrows";
import { CONCURRENCY_READERS } from "./concurrency";
import { CONTROL_FLOW_READERS } from "./control-flow";
import { Evidence } from "./evidence";
import { ITEM_READERS } from "./items";
import { LIFETIME_READERS } from "./lifetimes";
import { NAME_READERS } from "./names";
import { OWNERSHIP_READERS } from "./ownership";
import { PATTERN_READERS } from "./patterns";
import { TRAIT_READERS } from "./traits";
import { TYPE_READERS } from "./types";

/** The first reader that knows a problem decides its kind. */
const READERS = [
  ...OWNERSHIP_READERS,
  ...BORROW_READERS,
  ...LIFETIME_READERS,
  ...PATTERN_READERS,
  ...CONTROL_FLOW_READERS,
  ...TYPE_READERS,
  ...CONCURRENCY_READERS,
  ...TRAIT_READERS,
  ...ITEM_READERS,
  ...NAME_READERS,
];

type Facts = NonNullable<ReturnType<(typeof READERS)[number]["read"]>>;

/** What is wrong, as plain data. One that no reader knows is left to the compiler's own words and suggestions. */
export type Diagnosis = { problem: Problem } & ((Facts & { at: Span }) | { kind: "unknown"; at: Span | null });

export type Kind = Diagnosis["kind"];

export type DiagnosisOf<K extends Kind> = Extract<Diagnosis, { kind: K }>;

/** @param sources absent for a problem from a log */
export function diagnose(problem: Problem, sources: Sources = sourcesOf(new Map())): Diagnosis {
  const at = problem.span;
  if (at && problem.level === "error") {
    const evidence = new Evidence(problem, at, sources);
    for (const reader of READERS) {
      const facts = reader.codes.includes(problem.code) ? reader.read(evidence) : undefined;
      if (facts) return { ...facts, at, problem };
    }
  }
  return { kind: "unknown", at, problem };
}
