import type { Edit } from "../../../compiler/problem";
import { isParallel } from "../../../syntax/asynchrony";
import { bindingOf, rootVariable } from "../../../syntax/bindings";
import { callChain } from "../../../syntax/calls";
import { insertAfter, replace, replaceRange, suffix } from "../../../syntax/edit-builders";
import { callsIn, LOOPS } from "../../../syntax/effects";
import { closest, contains, descendants, field, partsOf, same } from "../../../syntax/navigation";
import { initializerOf } from "../../../syntax/places";
import { endWith, returningFrom } from "../../../syntax/results";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { writesBy } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";
import { typedSuccesses } from "../errors/block-error-type";

const WORKS = /^(map\w*|filter\w*|flat_map\w*)$/;

/** A `for` loop takes one item after another, so it cannot run a parallel iterator. */
export const parallelLoop = fixRule({
  name: "parallel-loop",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { trait, type }, node, trees }) {
    const loop = closest(node, "for_expression");
    const [items, body] = [field(loop, "value"), field(loop, "body")];
    const chain = initializerOf(items) ?? items;
    if (!loop || !items || !body || !contains(items, node) || !/Iterator$/.test(trait.name)) return [];
    if (!isParallel(chain) && !type.path.startsWith("rayon::")) return [];
    const hasWork = callChain(chain).some(({ name }) => WORKS.test(name.text));
    const [isOrdered, writesOutside] = [keepsOrder(body), changesOutside(trees, loop, body)];
    const isSequential = isOrdered || writesOutside || leaves(loop, body);
    const collected: Proposal = {
      title: "Collect the results in parallel, then loop over them",
      price: isSequential ? "free" : "copy",
      cost: "the loop's body runs on one thread, in order",
      doubt: hasWork ? undefined : "nothing then runs in parallel",
      edits: suffix(items, ".collect::<Vec<_>>()"),
    };
    const each: Proposal = {
      title: "Run the loop's body with `for_each`",
      price: "conversion",
      cost: "the items are handled on several threads, in any order",
      restates: true,
      doubt: isOrdered ? "the output then comes in any order" : undefined,
      edits: leaves(loop, body) ? [] : asForEach(loop, items, body),
    };
    const fallible =
      jumpsOut(loop, body) || !leaves(loop, body)
        ? []
        : typedSuccesses(trees, loop, (ok) => asTryForEach(loop, items, body, ok)).slice(0, 1);
    return [
      each,
      ...fallible.map(({ edits }) => ({ ...each, title: "Run the loop's body with `try_for_each`", edits })),
      collected,
    ];
  },
});

function keepsOrder(body: SyntaxNode): boolean {
  return callsIn(body).some(({ name }) => /^(print(ln)?|write(ln)?)!$/.test(name.text));
}

function changesOutside(trees: SyntaxTrees, loop: SyntaxNode, body: SyntaxNode): boolean {
  return writesBy(trees, [body]).some(
    ({ place }) => contains(body, place) && !contains(loop, bindingOf(rootVariable(place))),
  );
}

function isOwn(jump: SyntaxNode, loop: SyntaxNode): boolean {
  return partsOf(jump)[0]?.type !== "label" && same(closest(jump, ...LOOPS), loop);
}

function exitsOf(body: SyntaxNode, type: string): SyntaxNode[] {
  return descendants(body, type).filter((exit) => !contains(body, returningFrom(exit)));
}

function jumpsOut(loop: SyntaxNode, body: SyntaxNode): boolean {
  const breaks = descendants(body, "break_expression").some((jump) => isOwn(jump, loop));
  return breaks || loop.firstChild?.type === "label" || exitsOf(body, "return_expression").length > 0;
}

/** A plain closure can skip the rest of one item, and no more. */
function leaves(loop: SyntaxNode, body: SyntaxNode): boolean {
  return jumpsOut(loop, body) || exitsOf(body, "try_expression").length > 0;
}

function asClosure(loop: SyntaxNode, items: SyntaxNode, body: SyntaxNode, method: string, skip: string): Edit[] {
  const head = `${items.text}.${method}(|${field(loop, "pattern")?.text}| `;
  const skips = descendants(body, "continue_expression").filter((jump) => isOwn(jump, loop));
  return [replaceRange(loop, loop.startIndex, body.startIndex, head), ...skips.map((jump) => replace(jump, skip))];
}

function asForEach(loop: SyntaxNode, items: SyntaxNode, body: SyntaxNode): Edit[] {
  return [...asClosure(loop, items, body, "for_each", "return"), insertAfter(body, ");")];
}

function asTryForEach(loop: SyntaxNode, items: SyntaxNode, body: SyntaxNode, ok: string): Edit[] {
  return [
    ...asClosure(loop, items, body, "try_for_each", "return Ok(())"),
    ...endWith(body, `${ok}(())`),
    insertAfter(body, ")?;"),
  ];
}
