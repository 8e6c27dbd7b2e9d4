import type { Parser } from "web-tree-sitter";
import type { Problem } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { Evidence } from "../diagnosis/evidence";
import { diagnose } from "../diagnosis/diagnosis";
import { ownershipStory } from "./ownership";
import type { Scene } from "./scene";
import type { Story } from "./story";
import { methodChain } from "./traits/method-chain";
import { boundChain } from "./traits/bound-chain";
import { typeMismatch } from "./types/type-mismatch";
import { CodeWords } from "./code-words";

/** Each teller, with the codes that it knows and the messages of errors that have no code. */
const TELLERS: readonly (readonly [RegExp, (scene: Scene) => Story | undefined])[] = [
  [/^E0(053|271|308|317|326|631)$/, typeMismatch],
  [/^E0277$/, boundChain],
  [/^E0(369|599)$/, methodChain],
];

/** What happened in the user's code, or undefined where the compiler's labels do not support a story. */
export function tellStory(problem: Problem, sources: Sources, parser: Parser): Story | undefined {
  const tell = TELLERS.find(([kind]) => kind.test(problem.code ?? problem.message))?.[1];
  if (!problem.span || sources.read(problem.span.file) === undefined) return undefined;
  const evidence = new Evidence(problem, problem.span, sources);
  return withSyntaxTrees(parser, sources, (trees) => {
    const scene = { evidence, code: new CodeWords(trees), trees };
    return ownershipStory(scene, diagnose(problem, sources)) ?? tell?.(scene);
  });
}
