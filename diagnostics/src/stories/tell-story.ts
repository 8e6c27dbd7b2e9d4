import type { Problem } from "../compiler/problem";
import { diagnose, type Diagnosis } from "../diagnosis/diagnosis";
import type { SyntaxTrees } from "../syntax/syntax-trees";
import { CodeWords } from "./code-words";
import { OWNERSHIP_TELLERS } from "./ownership";
import type { Scene, Tellers } from "./scene";
import type { Story } from "./story";
import { TRAIT_TELLERS } from "./traits";
import { TYPE_TELLERS } from "./types";

const TELLERS: Tellers = { ...OWNERSHIP_TELLERS, ...TYPE_TELLERS, ...TRAIT_TELLERS };

/** What happened in the user's code, or undefined where what the compiler said does not support a story. */
export function storyIn(problem: Problem, trees: SyntaxTrees): Story | undefined {
  const { sources } = trees;
  const diagnosis = diagnose(problem, sources);
  const tell = TELLERS[diagnosis.kind] as ((scene: Scene, diagnosis: Diagnosis) => Story | undefined) | undefined;
  const file = diagnosis.at?.file;
  if (!tell || file === undefined || sources.read(file) === undefined) return undefined;
  return tell({ file, code: new CodeWords(trees), trees }, diagnosis);
}
