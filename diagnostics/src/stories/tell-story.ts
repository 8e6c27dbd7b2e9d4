import type { Parser } from "web-tree-sitter";
import type { Problem } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { Evidence } from "../diagnosis/evidence";
import { borrowConflict } from "./ownership/borrow-conflict";
import { closureOutlives, dataEscapes, returnsLocal } from "./ownership/escapes";
import { changedInGuard, immutable, reassigned } from "./ownership/immutable";
import { hiddenLifetime, lifetimeMismatch, missingLifetime } from "./ownership/lifetimes";
import { movedOut } from "./ownership/moved-out";
import { heldAcrossYield, outlived } from "./ownership/outlived";
import { uninitialized } from "./ownership/uninitialized";
import { usedAfterMove } from "./ownership/used-after-move";
import type { Scene } from "./scene";
import type { Story } from "./story";
import { methodChain } from "./traits/method-chain";
import { boundChain } from "./traits/bound-chain";
import { typeMismatch } from "./types/type-mismatch";
import { CodeWords } from "./code-words";

/** Each teller, with the codes that it knows and the messages of errors that have no code. */
const TELLERS: readonly (readonly [RegExp, (scene: Scene) => Story | undefined])[] = [
  [/^E0382$/, usedAfterMove],
  [/^E0381$/, uninitialized],
  [/^E0384$/, reassigned],
  [/^E0(499|500|501|502|503|505|506|524)$/, borrowConflict],
  [/^E0(507|508|509)$/, movedOut],
  [/^E0510$/, changedInGuard],
  [/^E0(594|596)$/, immutable],
  [/^E0(597|712|713|716)$/, outlived],
  [/^E0626$/, heldAcrossYield],
  [/^E0515$/, returnsLocal],
  [/^E0373$/, closureOutlives],
  [/^E0521$|^captured variable cannot escape/, dataEscapes],
  [/^lifetime may not live long enough/, lifetimeMismatch],
  [/^E0621$/, missingLifetime],
  [/^E0700$/, hiddenLifetime],
  [/^E0(053|271|308|317|326|631)$/, typeMismatch],
  [/^E0277$/, boundChain],
  [/^E0(369|599)$/, methodChain],
];

/** What happened in the user's code, or undefined where the compiler's labels do not support a story. */
export function tellStory(problem: Problem, sources: Sources, parser: Parser): Story | undefined {
  const tell = TELLERS.find(([kind]) => kind.test(problem.code ?? problem.message))?.[1];
  if (!tell || !problem.span || sources.read(problem.span.file) === undefined) return undefined;
  const evidence = new Evidence(problem, problem.span, sources);
  return withSyntaxTrees(parser, sources, (trees) => tell({ evidence, code: new CodeWords(trees), trees }));
}
