import { applyEdits } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Candidate } from "../../../diagnostics/src/fixes/fix";
import { filesOf, type Program } from "../../support/rustc";

/** Replaces the first occurrence of `old` in main.rs. */
export function editOf(source: string, old: string, text: string): Edit {
  const start = source.indexOf(old);
  if (start < 0) throw new Error(`The program has no ${old}`);
  return { file: "main.rs", start, end: start + old.length, text };
}

export function candidateOf(edits: Edit[], more: Partial<Candidate> = {}): Candidate {
  return { title: "Change it", cost: "none", price: "free", standing: "sound", origin: "test", edits, ...more };
}

/** Every file of the program after the edits. */
export function edited(program: Program, edits: Edit[]) {
  const files = filesOf(program);
  return Object.fromEntries([...files, ...applyEdits((file) => files.get(file), edits)]);
}
