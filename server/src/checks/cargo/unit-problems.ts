import { distinctProblems, type Problem } from "../../../../diagnostics/src/compiler/problem";
import type { RustcDiagnostic } from "../../../../diagnostics/src/compiler/rustc-json";
import type { Sources } from "../../../../diagnostics/src/compiler/sources";
import { fileResolver, problemReader, type CompilerPlace } from "../read-problems";

/** Each problem names its crate: an error in one crate says nothing about how far another has come. */
export function unitProblems(
  sources: Sources,
  place: CompilerPlace,
  messages: readonly { unit: { rootFile: string }; diagnostic: RustcDiagnostic }[],
): Problem[] {
  const [reader, resolve] = [problemReader(sources, place), fileResolver(place)];
  return distinctProblems(
    messages.flatMap(({ unit, diagnostic }) => {
      const problem = reader.read(diagnostic);
      return problem ? [{ ...problem, crate: resolve(unit.rootFile) }] : [];
    }),
  );
}
