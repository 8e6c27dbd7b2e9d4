import type { Span } from "../../compiler/problem";
import type { Diagnosis, Kind } from "../../diagnosis/diagnosis";
import { borrowsAtFault, lifetimeDemand } from "../../diagnosis/suspects";
import { spanOf } from "../../syntax/code-trees";
import { handoversFrom, namesFlowingOut } from "../../syntax/flows";
import { ownerOf, typeDefinition } from "../../syntax/items";
import { lifetimesOf } from "../../syntax/lifetime-slots";
import { fieldTypesOf, membersOf, nameOf } from "../../syntax/members";
import {
  closest,
  contains,
  enclosingFunction,
  field,
  returnedExpressions,
  same,
  type MaybeNode,
} from "../../syntax/navigation";
import { isOutermost, lendsForEver, ownerName, signatureOf, type Signature, type Slot } from "../../syntax/signatures";
import type { SyntaxTrees } from "../../syntax/syntax-trees";
import { mayUseField } from "../../syntax/writes";
import { quoted, sentence, type Scene } from "../scene";
import { FOREVER } from "./phrases";
import type { Teller } from "./timeline";

/** A declaration that promises more than the code needs, and so causes an error elsewhere. */
export interface Overpromise {
  place: Span;
  clause: string;
}

/** Leads a story with the signature that causes it, where the code shows one. */
export function withSignature<K extends Kind>(tell: Teller<K>): Teller<K> {
  return (scene, diagnosis) => {
    const story = tell(scene, diagnosis);
    const cause = story && overpromise(scene, diagnosis);
    if (!story || !cause) return story;
    const lane = story.steps[0]?.lane ?? 0;
    return {
      ...story,
      summary: `${sentence(cause.clause)} ${story.summary}`,
      steps: [
        { text: sentence(cause.clause), event: "context", conflict: false, lane, place: cause.place },
        ...story.steps,
      ],
      lanes: story.lanes.map((each, at) => ({ ...each, from: at === lane ? 0 : each.from + 1, to: each.to + 1 })),
    };
  };
}

function overpromise(scene: Scene, diagnosis: Diagnosis): Overpromise | undefined {
  const { trees } = scene;
  const starts = borrowsAtFault(trees, diagnosis);
  const isCallers =
    diagnosis.kind === "borrow-conflict" ||
    diagnosis.kind === "dropped-while-borrowed" ||
    diagnosis.kind === "returns-local";
  for (const [index, handover] of handoversFrom(trees, starts).entries()) {
    const signature = signatureOf(trees, handover.callee);
    const slot = signature.slots.find((each) => same(each.parameter, handover.parameter) && isOutermost(each));
    const lent = lentValue(scene, handover.argument);
    const isDirect = isCallers && index === 0;
    const cause =
      slot &&
      (lentForEver(scene, signature, slot, lent) ??
        (isDirect ? (tiedNeedlessly(trees, signature, slot, lent) ?? askedForLong(signature, slot)) : undefined));
    if (cause) return cause;
  }
  return inField(scene, starts[0]) ?? inOwnSignature(scene, diagnosis);
}

function lentValue({ code }: Scene, argument: MaybeNode): string {
  const value = argument?.type === "reference_expression" ? field(argument, "value") : argument;
  return quoted(value ? code.snippet(spanOf(value)) : undefined, "the value");
}

/** A parameter has `'static`, or the lifetime of its `impl`. */
function askedForLong({ callable }: Signature, slot: Slot): Overpromise | undefined {
  const isOuter = slot.written === "'static" || lifetimesOf(ownerOf(callable)).includes(slot.lifetime);
  const length = slot.written === "'static" ? FOREVER : `for all of \`${slot.lifetime}\`, like the data in \`self\``;
  const clause = `the signature of \`${nameOf(callable)}\` asks that ${ownerName(slot) === "_" ? "its argument" : quoted(ownerName(slot))} be lent ${length}`;
  return isOuter && ownerName(slot) !== "self" ? { place: spanOf(slot.node), clause } : undefined;
}

function lentForEver(scene: Scene, signature: Signature, slot: Slot, lent: string): Overpromise | undefined {
  const { node } = slot;
  if (!lendsForEver(signature, slot)) return undefined;
  const isMutable = /^&'\w+ mut\b/.test(node.text);
  const [written, place] = [quoted(scene.code.snippet(spanOf(node)), "the signature"), spanOf(node)];
  if (isMutable)
    return {
      place,
      clause: `${written} lends ${lent} for as long as ${lent} exists, so the first call never gives it back`,
    };
  // A shared loan can shrink, unless the result carries it on.
  const isCarried = signature.slots.some(({ role, lifetime }) => role === "result" && lifetime === slot.lifetime);
  const clause = `${written} in \`${nameOf(signature.callable)}\` keeps ${lent} borrowed for as long as its result or its own data is used`;
  return isCarried ? { place, clause } : undefined;
}

/** The result is tied to a parameter that it cannot come from. */
function tiedNeedlessly(
  trees: SyntaxTrees,
  { callable, slots }: Signature,
  slot: Slot,
  lent: string,
): Overpromise | undefined {
  const result = slots.find(({ role, lifetime }) => role === "result" && lifetime === slot.lifetime);
  const body = field(callable, "body");
  if (!result || !body) return undefined;
  const keeps = `the signature of \`${nameOf(callable)}\` ties its result to \`${ownerName(slot)}\`, which keeps ${lent} borrowed`;
  if (!namesFlowingOut(callable).has(ownerName(slot))) {
    return { place: spanOf(slot.node), clause: `${keeps}, though the result does not come from there` };
  }
  const item = ownerName(slot) === "self" ? typeDefinition(trees, "Self", callable) : null;
  const used = fieldTypesOf(item ?? body).filter((type) => mayUseField(trees, [body], nameOf(type.parent) || "0"));
  const onlyBorrows = used.every(
    ({ text }) => /^(&'\w+ (?!mut)|[iuf](\d+|size)$|bool$|char$)/.test(text) || /<(&'\w+ (?!mut)|'\w+)/.test(text),
  );
  if (lifetimesOf(item).length === 0 || !onlyBorrows || !used.some(({ text }) => text.includes("'"))) return undefined;
  return {
    place: spanOf(result.node),
    clause: `${keeps}, though it may point only into the data that \`self\` borrows`,
  };
}

/** `report: &'a mut Report<'a>` */
function inField(scene: Scene, borrow: MaybeNode): Overpromise | undefined {
  const [{ trees }, name] = [scene, lentValue(scene, borrow)];
  const initializer = closest(borrow, "field_initializer", "block");
  const item = typeDefinition(trees, nameOf(closest(initializer, "struct_expression")), borrow);
  const type = field(
    membersOf(item).find((each) => nameOf(each) === field(initializer, "field")?.text),
    "type",
  );
  if (!type || !/^&('\w+) mut .*\1\b/.test(type.text)) return undefined;
  return {
    place: spanOf(type),
    clause: `\`${type.text}\` lends ${name} for as long as ${name} exists, so the \`${nameOf(item)}\` never gives it back`,
  };
}

function inOwnSignature({ trees }: Scene, diagnosis: Diagnosis): Overpromise | undefined {
  const demand = lifetimeDemand(diagnosis);
  const callable = enclosingFunction(trees.nodeAt(demand?.place));
  const slots = callable
    ? signatureOf(trees, callable).slots.filter(({ lifetime }) => lifetime === demand?.lifetime)
    : [];
  const object = slots.find(({ node, role }) => role === "result" && node.type === "dynamic_type");
  if (object && returnedExpressions(callable).some((result) => contains(result, trees.nodeAt(demand?.place)))) {
    return {
      place: spanOf(object.node),
      clause: "a `dyn` in the return type means `dyn … + 'static` unless it names a lifetime",
    };
  }
  const bound = "laterUse" in diagnosis ? slots.find(({ role }) => role === "callback") : undefined;
  const clause = `the bound names \`${demand?.lifetime}\`, which the caller chooses, so it does not hold for what \`${nameOf(callable)}\` borrows itself`;
  return bound && { place: spanOf(bound.node), clause };
}
