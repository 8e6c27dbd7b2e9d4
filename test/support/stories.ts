import type { Parser } from "web-tree-sitter";
import type { Problem } from "../../diagnostics/src/compiler/problem";
import type { Sources } from "../../diagnostics/src/compiler/sources";
import { storyIn } from "../../diagnostics/src/stories/tell-story";
import { withSyntaxTrees } from "../../diagnostics/src/syntax/syntax-trees";

export function tellStory(problem: Problem, sources: Sources, parser: Parser) {
  return withSyntaxTrees(parser, sources, (trees) => storyIn(problem, trees));
}
