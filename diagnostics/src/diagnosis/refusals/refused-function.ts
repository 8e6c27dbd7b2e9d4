import type { Span } from "../../compiler/problem";
import { isAsync } from "../../syntax/asynchrony";
import { callTaking } from "../../syntax/calls";
import { spanOf, moduleNameOf } from "../../syntax/code-trees";
import { baseTypeName, itemsNamed, ownerOf, parametersOf, receiverOf } from "../../syntax/items";
import { genericsOf, nameOf } from "../../syntax/members";
import { ancestors, closest, descendants, field, isField, partsOf } from "../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../syntax/syntax-trees";
import type { Diagnosis } from "../diagnosis";

/**
 * A function of the user's that a call refuses as a whole, as a web framework refuses a handler. The compiler does not say
 * which part of it is at fault.
 */
export interface RefusedFunction {
  name: string;
  nameAt: Span;
  itemAt: Span;
  isAsync: boolean;
  isAssociated: boolean;
  parameters: WrittenPart[];
  result?: WrittenPart;
  /** The traits that it lacks, from the outermost on. */
  traits: string[];
  call: { callee: string; at: Span; argumentAt: Span; path: string };
}

export interface WrittenPart {
  /** Of a parameter, where its pattern binds one name. */
  name?: string;
  type: string;
  at: Span;
  /** For `Json<Order>`: the wrapper, and the user's own type in it. */
  wraps?: { wrapper: string; inner: string };
}

/** The compiler ends the type of a named function with its path: `fn(u8) {routes::show}`. */
const FUNCTION_PATH = /\{((?:\w+::)*\w+)\}$/;

export function mayBeRefusedFunction(diagnosis: Diagnosis): boolean {
  return diagnosis.kind === "unmet-bound" && diagnosis.type.form === "function" && diagnosis.demand.by === "bound";
}

export function refusedFunction(trees: SyntaxTrees, diagnosis: Diagnosis): RefusedFunction | undefined {
  if (diagnosis.kind !== "unmet-bound" || !mayBeRefusedFunction(diagnosis)) return undefined;
  const [name = "", holder] = (FUNCTION_PATH.exec(diagnosis.type.text)?.[1] ?? "").split("::").reverse();
  const argument = ancestors(trees.nodeAt(diagnosis.at)).find((node) => node.parent?.type === "arguments");
  const call = callTaking(argument);
  const mention = descendants(argument, "identifier").find(({ text }) => text === name);
  if (!argument || !call || !mention) return undefined;
  const namesakes = itemsNamed(trees, name, ["function_item"], argument);
  const [item, rival] = namesakes.length > 1 ? namesakes.filter((each) => holderOf(each) === holder) : namesakes;
  if (!item || rival || genericsOf(item).length > 0 || receiverOf(item)) return undefined;
  const result = field(item, "return_type");
  return {
    name,
    nameAt: spanOf(field(item, "name") ?? item),
    itemAt: spanOf(item),
    isAsync: isAsync(item),
    isAssociated: ownerOf(item) !== null,
    parameters: parametersOf(item).map((parameter) => ({
      ...writtenPart(trees, field(parameter, "type") ?? parameter),
      name: boundName(field(parameter, "pattern")),
    })),
    result: result ? writtenPart(trees, result) : undefined,
    traits: [...diagnosis.chain, diagnosis].flatMap(({ trait }) => trait?.name ?? []),
    call: {
      callee: call.name.text,
      at: spanOf(call.node),
      argumentAt: spanOf(argument),
      path: (isField(mention, "name") ? mention.parent : mention)?.text ?? name,
    },
  };
}

/** The type or module whose name comes before the function's in its path. */
function holderOf(item: SyntaxNode): string | undefined {
  const type = field(ownerOf(item), "type");
  if (type) return baseTypeName(type.text);
  const module = closest(item, "mod_item");
  return module ? nameOf(module) : moduleNameOf(spanOf(item).file)?.replace(/^(main|lib)$/, "") || undefined;
}

function writtenPart(trees: SyntaxTrees, type: SyntaxNode): WrittenPart {
  const isOwn = ({ text }: SyntaxNode): boolean =>
    itemsNamed(trees, text, ["struct_item", "enum_item"], type).length > 0;
  const holder = descendants(type, "generic_type").findLast((each) => {
    const [only, other] = partsOf(field(each, "type_arguments"));
    return only && !other && isOwn(only);
  });
  const [inner] = partsOf(field(holder, "type_arguments"));
  const wraps = holder && inner && { wrapper: baseTypeName(holder.text), inner: inner.text };
  return { type: type.text, at: spanOf(type), wraps };
}

function boundName(pattern: SyntaxNode | null): string | undefined {
  const [name, other] = descendants(pattern, "identifier").filter(({ text }) => /^\p{Ll}/u.test(text));
  return other ? undefined : name?.text;
}
