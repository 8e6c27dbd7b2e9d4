import type { Change } from "../../../diagnostics/src/compiler/edits";
import type { SyntaxNode } from "../../../diagnostics/src/syntax/syntax-trees";

/** Every way to make one kind of slip in a program. `roll(n)` gives a seeded number below n. */
type SlipKind = (root: SyntaxNode, roll: (limit: number) => number) => Change[][];

const CONVERSIONS = /^(to_string|to_owned|to_vec|into|as_str|as_bytes|as_ref|as_slice|as_path)$/;

function cut(start: number, end: number): Change {
  return { start, end, text: "" };
}

function cutWithSpace(node: SyntaxNode) {
  return cut(node.startIndex, node.nextSibling?.startIndex ?? node.endIndex);
}

function keepOnly(outer: SyntaxNode, inner: SyntaxNode) {
  return [cut(outer.startIndex, inner.startIndex), cut(inner.endIndex, outer.endIndex)];
}

/** Cuts an item with its separator, or `whole` when it is the only one. */
function cutFromList(item: SyntaxNode, whole: Change) {
  const [before, after] = [item.previousNamedSibling, item.nextNamedSibling];
  if (after) return cut(item.startIndex, after.startIndex);
  return before ? cut(before.endIndex, item.endIndex) : whole;
}

function cutNode(node: SyntaxNode) {
  return cut(node.startIndex, node.endIndex);
}

function dropMethodCalls(root: SyntaxNode, method: RegExp) {
  return root.descendantsOfType("call_expression").flatMap((call) => {
    const callee = call.childForFieldName("function")!;
    const matches = callee.type === "field_expression" && method.test(callee.childForFieldName("field")!.text);
    return matches ? [keepOnly(call, callee.childForFieldName("value")!)] : [];
  });
}

function dropWrappers(root: SyntaxNode, callee: RegExp) {
  return root.descendantsOfType("call_expression").flatMap((call) => {
    const args = call.childForFieldName("arguments")!.namedChildren;
    return callee.test(call.childForFieldName("function")!.text) && args.length === 1 ? [keepOnly(call, args[0]!)] : [];
  });
}

function dropBound(bounds: SyntaxNode, bound: SyntaxNode) {
  const predicate = bounds.parent!;
  const whole =
    predicate.type === "where_predicate" ? cutFromList(predicate, cutNode(predicate.parent!)) : cutNode(bounds);
  return [cutFromList(bound, whole)];
}

function dropLifetime(lifetime: SyntaxNode) {
  const parent = lifetime.parent!;
  if (parent.type === "reference_type" || parent.type === "self_parameter") return [cutWithSpace(lifetime)];
  if (parent.type === "type_arguments") return [cutFromList(lifetime, cutNode(parent))];
  if (parent.type === "lifetime_parameter") return [cutFromList(parent, cutNode(parent.parent!))];
  return [];
}

/** The item written with no lifetime at all, where it has just one. */
function dropLifetimeThroughout(parameter: SyntaxNode) {
  const item = parameter.parent!.parent!;
  if (parameter.parent!.descendantsOfType("lifetime_parameter").length > 1) return [];
  return item
    .descendantsOfType("lifetime")
    .filter((lifetime) => lifetime.text === parameter.text)
    .flatMap(dropLifetime);
}

function mistype(name: string, roll: (limit: number) => number) {
  const at = 1 + roll(name.length - 2);
  const [head, letter, tail] = [name.slice(0, at), name[at]!, name.slice(at + 1)];
  const other = String.fromCharCode(97 + roll(26));
  return [head + tail, head + letter + letter + tail, head + tail[0] + letter + tail.slice(1), head + other + tail][
    roll(4)
  ]!;
}

export const SLIP_KINDS: Record<string, SlipKind> = {
  "&": (root) =>
    root
      .descendantsOfType(["reference_expression", "reference_type", "reference_pattern", "self_parameter"])
      .filter((node) => node.text.startsWith("&"))
      .map((node) => keepOnly(node, node.lastChild!)),
  "*": (root) =>
    root
      .descendantsOfType("unary_expression")
      .filter((node) => node.text.startsWith("*"))
      .map((node) => keepOnly(node, node.lastChild!)),
  mut: (root) =>
    root
      .descendantsOfType("mutable_specifier")
      .filter((node) => node.parent!.type !== "pointer_type")
      .map((node) => [cutWithSpace(node)]),
  clone: (root) => [
    ...dropMethodCalls(root, /^clone$/),
    ...root
      .descendantsOfType("reference_expression")
      .filter((borrow) => /^A?[Rr]c::clone$/.test(borrow.parent!.previousSibling?.text ?? ""))
      .map((borrow) => keepOnly(borrow.parent!.parent!, borrow.lastChild!)),
  ],
  derive: (root) =>
    root
      .descendantsOfType("attribute_item")
      .filter((attribute) => attribute.text.startsWith("#[derive("))
      .flatMap((attribute) =>
        attribute
          .descendantsOfType("token_tree")[0]!
          .namedChildren.map((name) => [cutFromList(name, cutWithSpace(attribute))]),
      ),
  bound: (root) =>
    root
      .descendantsOfType("trait_bounds")
      .flatMap((bounds) => bounds.namedChildren.map((bound) => dropBound(bounds, bound))),
  use: (root) =>
    root.descendantsOfType("use_declaration").flatMap((declaration) => {
      const listed = declaration.descendantsOfType("use_list").flatMap((list) => list.namedChildren);
      return listed.length > 1
        ? listed.map((name) => [cutFromList(name, cutNode(name))])
        : [[cutWithSpace(declaration)]];
    }),
  pub: (root) => root.descendantsOfType("visibility_modifier").map((node) => [cutWithSpace(node)]),
  move: (root) => root.descendantsOfType("move").map((node) => [cutWithSpace(node)]),
  lifetime: (root) => [
    ...root.descendantsOfType("lifetime").map(dropLifetime),
    ...root.descendantsOfType("lifetime_parameter").map(dropLifetimeThroughout),
  ],
  conversion: (root) => [
    ...dropMethodCalls(root, CONVERSIONS),
    ...dropWrappers(root, /::from$/),
    ...root.descendantsOfType("type_cast_expression").map((cast) => keepOnly(cast, cast.childForFieldName("value")!)),
  ],
  Ok: (root) => dropWrappers(root, /^Ok$/),
  "?": (root) => root.descendantsOfType("try_expression").map((node) => keepOnly(node, node.firstChild!)),
  name: (root, roll) =>
    root
      .descendantsOfType(["identifier", "type_identifier", "field_identifier"])
      .filter((name) => name.text.length >= 4)
      .map((name) => [{ ...cutNode(name), text: mistype(name.text, roll) }]),
};
