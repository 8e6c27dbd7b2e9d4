import type { Problem } from "../../../../../diagnostics/src/compiler/problem";
import type { RustcDiagnostic } from "../../../../../diagnostics/src/compiler/rustc-json";
import type { Sources } from "../../../../../diagnostics/src/compiler/sources";
import { problemReader, type CompilerPlace } from "../../read-problems";
import type { Unit } from "./checked-target";

export interface TargetOutput {
  unit: Unit;
  place: CompilerPlace;
  diagnostics: readonly RustcDiagnostic[];
}

/** Each target's problems. They name their crate: an error in one crate says nothing about how far another has come. */
export function targetProblems(sources: Sources, outputs: readonly TargetOutput[]): Problem[][] {
  const readers = new Map<CompilerPlace, ReturnType<typeof problemReader>>();
  return outputs.map(({ unit, place, diagnostics }) => {
    const read = readers.get(place) ?? problemReader(sources, place);
    readers.set(place, read);
    return diagnostics.flatMap(read).map((problem) => ({ ...problem, crate: unit.rootFile }));
  });
}
