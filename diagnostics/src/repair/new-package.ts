import type { Parser } from "web-tree-sitter";
import { composeEdits } from "../compiler/compose-edits";
import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { withEdits } from "../compiler/sources";
import { Diagnoses } from "../diagnosis/diagnoses";
import { candidatesFor } from "../fixes/candidates";
import type { Candidate, Checked, Fix, FixRule } from "../fixes/fix";
import { addDependency } from "../fixes/rules/dependencies/manifest/add-dependency";
import { enableFeature } from "../fixes/rules/dependencies/manifest/enable-feature";
import type { EditTrial } from "./confirm";
import { judge } from "./verdict";

const MOST_ROUNDS = 5;

export interface NewPackage {
  crate: string;
  /** The Cargo.toml that gets it. */
  manifest: string;
}

/**
 * The fix that adds a package which the user has just agreed to, tried. Its source is at hand only after the first trial,
 * so the features that the code needs of it are added then.
 */
export async function confirmNewPackage(
  wanted: NewPackage,
  checked: Checked,
  trial: EditTrial,
  parser: Parser,
): Promise<Fix | undefined> {
  const proposed = (problem: Problem, state: Checked, rule: FixRule): Candidate[] =>
    candidatesFor(problem, state, parser, [rule]).filter(({ origin }) => origin === rule.name);
  const after = async (edits: Edit[]): Promise<Checked & { edits: Edit[] }> => {
    return { edits, sources: withEdits(checked.sources, edits), problems: await trial(edits) };
  };
  const problem = errorWithGap(checked, "missing-package", wanted);
  const [candidate] = problem ? proposed(problem, checked, addDependency) : [];
  if (!problem || !candidate) return undefined;

  let state = await after(candidate.edits);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = errorWithGap(state, "missing-feature", wanted);
    const outcomes = [];
    for (const { edits, standing } of next ? proposed(next, state, enableFeature) : [])
      if (standing === "sound") outcomes.push(await after(composeEdits(checked.sources, state.edits, edits)));
    const [best] = outcomes.sort((a, b) => errorsOf(a.problems).length - errorsOf(b.problems).length);
    if (!best) break;
    state = best;
  }
  return judge({ ...candidate, edits: state.edits }, problem, checked.problems, state.problems);
}

function errorWithGap(
  checked: Checked,
  kind: "missing-package" | "missing-feature",
  { crate, manifest }: NewPackage,
): Problem | undefined {
  const { gaps } = new Diagnoses(checked);
  return errorsOf(checked.problems).find((error) => {
    const gap = gaps.of(error);
    if (gap?.kind !== kind || gap.dependent.package.built.manifest !== manifest) return false;
    return gap.kind === "missing-package"
      ? gap.crate === crate
      : gap.isCertain && gap.ways[0].dependency.crate === crate;
  });
}
