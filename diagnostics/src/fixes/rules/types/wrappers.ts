import { asCall } from "../../../syntax/calls";
import { keepOnly, replace, suffix, wrap } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import {
  isReference,
  isScalar,
  mayBeSame,
  referenceDepth,
  referent,
  withoutReferences,
} from "../../../syntax/type-queries";
import { ALLOCATES, BOXES, COPIES, DROPS_ERROR, FREE, type Cost } from "../../costs";
import type { Proposal } from "../../fix";
import { operationOf, type Mismatch } from "./mismatch";
import { conversionRule } from "./mismatch-rule";

const CONSTRUCTORS = new Map([
  ["Option", "Some"],
  ["Result", "Ok"],
  ..."Box Rc Arc Cell RefCell Mutex".split(" ").map((name) => [name, `${name}::new`] as const),
]);

/** A bare value where an `Option`, a `Result` or a pointer to it is needed, or one in a wrapper that does not belong. */
export const wrappers = conversionRule("wrappers", (mismatch, mistake) => {
  const isComparison = /^[=!]/.test(operationOf(mistake)?.operator ?? "==");
  return isComparison ? [...wrapped(mismatch), ...(mismatch.isRemote ? [] : unwrapped(mismatch))] : [];
});

function wrapped({ node, expected, found }: Mismatch): Proposal[] {
  if (found.text === "()" && node.type !== "unit_expression") return [];
  for (const { type, before = "", after = "", cost } of [{ type: found }, conversionOf(found)] as Conversion[]) {
    const constructors = layers(expected, type) ?? [];
    if (constructors.length === 0) continue;
    const title = `Wrap ${quoted(node)} in \`${constructors.join("` and `")}\``;
    const edits = wrap(node, `${constructors.join("(")}(${before}`, after + ")".repeat(constructors.length));
    const allocates = constructors.some((name) => /^(Box|Rc|Arc)/.test(name));
    return [{ title, ...(cost ?? (allocates ? BOXES : FREE)), doubt: doubtOf(node, expected), edits }];
  }
  return [];
}

function doubtOf(node: SyntaxNode, { name, parts: [value, error] }: Type): string | undefined {
  if (name === "Result" && value?.text === error?.text) return `${quoted(node)} may be meant as the error`;
  return /^(Option|Result)$/.test(name) && /^-1$|^""$/.test(node.text)
    ? `${quoted(node)} may stand for "none"`
    : undefined;
}

/** The constructors, outermost first, that turn `found` into `expected`. */
function layers(expected: Type, found: Type): string[] | null {
  if (mayBeSame(expected, found)) return [];
  const [constructor, [inner, error]] = [CONSTRUCTORS.get(expected.name), expected.parts];
  if (!constructor || !inner) return null;
  const rest = inner.form === "dyn" && found.name !== expected.name ? [] : layers(inner, found);
  if (rest) return [constructor, ...rest];
  return constructor === "Ok" && mayBeSame(error, found) ? ["Err"] : null;
}

/** What a value may need on its way in, and the type that it then has. */
interface Conversion {
  type: Type;
  before?: string;
  after?: string;
  cost?: Cost;
}

function conversionOf(found: Type): Conversion {
  const value = withoutReferences(found);
  if (value.name === "str") return { type: parseType("String"), after: ".to_string()", cost: ALLOCATES };
  if (!isReference(found)) return { type: parseType(`&${found.text}`), before: "&" };
  if (isScalar(value)) return { type: value, before: "*".repeat(referenceDepth(found)) };
  return { type: referent(found), after: ".clone()", cost: COPIES };
}

function unwrapped({ node, expected, found }: Mismatch): Proposal[] {
  const [callee, value] = [field(node, "function"), asCall(node)?.args[0]];
  if (!callee || !value || ![...CONSTRUCTORS.values()].includes(callee.text)) {
    const dropsError = expected.name === "Option" && found.name === "Result";
    return dropsError ? [{ title: "Keep the value with `.ok()`", ...DROPS_ERROR, edits: suffix(node, ".ok()") }] : [];
  }
  const other = CONSTRUCTORS.get(expected.name) ?? "";
  if ([other, callee.text].sort().join() === "Ok,Some")
    return [{ title: `Write \`${other}\` for \`${callee.text}\``, ...FREE, edits: [replace(callee, other)] }];
  if (!mayBeSame(found.parts[0], expected) || expected.text === "()") return [];
  return [{ title: `Remove the \`${callee.text}\` around ${quoted(value)}`, ...FREE, edits: keepOnly(node, value) }];
}
