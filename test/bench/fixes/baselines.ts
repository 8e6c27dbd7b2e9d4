import { applyChanges, editsOverlap } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Edit } from "../../../diagnostics/src/compiler/problem";
import { checkSource } from "../check-source";
import type { DocProgram } from "../programs";

const MAX_ROUNDS = 10;
const MAX_TRIALS = 25;

async function suggestionsFor(source: string, edition: string) {
  const errors = errorsOf((await checkSource(source, edition)).problems);
  return errors.length === 0 ? null : errors.flatMap((error) => error.suggestions);
}

/** As `cargo fix --broken-code` does: every machine-applicable suggestion, again until none is left. */
export async function machineApplicableRepairs({ source, edition }: DocProgram) {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const suggestions = await suggestionsFor(source, edition);
    if (!suggestions) return true;
    const edits: Edit[] = [];
    for (const suggestion of suggestions.filter(({ applicability }) => applicability === "MachineApplicable")) {
      const isRepeat = suggestion.edits.some((edit) => edits.some(({ start }) => start === edit.start));
      if (!isRepeat && !editsOverlap([...edits, ...suggestion.edits])) edits.push(...suggestion.edits);
    }
    if (edits.length === 0) return false;
    source = applyChanges(source, edits);
  }
  return false;
}

/** Breadth first over all suggestions without placeholders. Even one that adds `todo!()` or `unwrap` counts. */
export async function suggestionSearchRepairs({ source, edition }: DocProgram) {
  const states = new Set([source]);
  let trials = 0;
  for (const state of states) {
    if (trials++ > MAX_TRIALS) break;
    const suggestions = await suggestionsFor(state, edition);
    if (!suggestions) return true;
    for (const { applicability, edits } of suggestions) {
      if (applicability !== "HasPlaceholders") states.add(applyChanges(state, edits));
    }
  }
  return false;
}
