import type { Edit } from "../../../compiler/problem";
import { bindingOf, declaredType, usesOf } from "../../../syntax/bindings";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { keepOnly, replace, suffix } from "../../../syntax/edit-builders";
import {
  closest,
  contains,
  descendants,
  field,
  partsOf,
  returnedExpressions,
  tailExpressions,
  type MaybeNode,
} from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";

/** `String` for `&str`, `Vec<T>` for `&[T]`, and `T` for `&T`. */
export function ownedType(reference: SyntaxNode): string {
  const target = field(reference, "type");
  if (target?.type === "array_type" && !field(target, "length")) return `Vec<${field(target, "element")?.text}>`;
  if (target?.type === "dynamic_type") return `Box<${target.text}>`;
  return target?.text === "str" ? "String" : (target?.text ?? "");
}

export function madeOwned(reference: SyntaxNode): Edit {
  return replace(reference, ownedType(reference));
}

export function isSlice(place: SyntaxNode): boolean {
  return place.type === "index_expression" && partsOf(place)[1]?.type === "range_expression";
}

/** The outermost references in a type. */
export function referencesIn(type: MaybeNode): SyntaxNode[] {
  return descendants(type, "reference_type").filter(
    (reference) => !contains(type, closest(reference.parent, "reference_type", "function_type")),
  );
}

/** Turns an expression of the reference type `type` into one of its owned type. A null type is not known. */
export function ownedValue(value: SyntaxNode, type: SyntaxNode | null): Edit[] {
  const target = field(type, "type");
  const call = asCall(value);
  if (/^(to_string|to_owned|to_vec|(format|panic|todo|unreachable|unimplemented)!)$/.test(call?.name.text ?? ""))
    return [];
  const viewed = /^as_(str|slice|ref|path)$/.test(call?.name.text ?? "") ? call?.receiver : null;
  const place = value.type === "reference_expression" ? field(value, "value") : viewed;
  if (place && target?.type === "dynamic_type") return [replace(value, `Box::new(${place.text})`)];
  const whole = place && isSlice(place) && partsOf(place)[1]?.text === ".." ? place.firstNamedChild : place;
  const isArray = whole?.type === "array_expression" || initialValue(bindingOf(whole))?.type === "array_expression";
  if (whole && ownsItsValue(whole) && !(isArray && target?.type === "array_type")) return keepOnly(value, whole);
  const method = target ? copyingMethod(target) : "to_owned";
  return place ? [...keepOnly(value, place), ...suffix(place, `.${method}()`)] : suffix(value, `.${method}()`);
}

function copyingMethod(type: SyntaxNode): string {
  if (type.text === "str") return "to_string";
  return type.type === "array_type" ? "to_vec" : "clone";
}

/** Whether the expression is a temporary or a local variable, which can be given away. */
function ownsItsValue(place: SyntaxNode): boolean {
  if (place.type !== "identifier") return !/^(field|index|unary)_expression$/.test(place.type);
  const binding = bindingOf(place);
  return binding !== null && declaredType(binding)?.type !== "reference_type";
}

/** Like `ownedValue`, for a type with references inside, such as `Option<&str>`, `Vec<&T>` or a tuple. */
export function ownedParts(value: SyntaxNode, type: MaybeNode): Edit[] {
  if (!type || referencesIn(type).length === 0) return [];
  if (type.type === "reference_type") return tailExpressions(value).flatMap((tail) => ownedValue(tail, type));
  const pairs = (values: SyntaxNode[], typeAt: (index: number) => MaybeNode): Edit[] =>
    values.flatMap((part, index) => ownedParts(part, typeAt(index)));
  if (type.type === "tuple_type")
    return value.type === "tuple_expression" ? pairs(partsOf(value), (index) => partsOf(type)[index]) : [];
  const [item, second] = partsOf(field(type, "type_arguments"));
  const call = asCall(value);
  if (call && /^(Some|Ok|Err|vec!|new)$/.test(call.name.text))
    return pairs(call.args, () => (call.name.text === "Err" ? second : item));
  if (value.text === "None" || !item) return [];
  const binding = bindingOf(value);
  const initial = initialValue(binding);
  if (binding && initial) {
    const stored = usesOf(binding).flatMap((use) => {
      const method = methodCallOn(use);
      const isKeyed = /Map</.test(type.text);
      if (!method || !/^(push\w*|insert|entry)$/.test(method.name.text)) return [];
      return isKeyed ? pairs(method.args, (index) => [item, second][index]) : pairs(method.args.slice(-1), () => item);
    });
    const retyped = referencesIn(declaredType(binding)).map(madeOwned);
    return [...retyped, ...ownedParts(initial, type), ...stored];
  }
  if (item.type !== "reference_type") return [];
  const items = call?.name.text === "collect" && call.receiver ? call.receiver : value;
  const mapping = asCall(items)?.name.text === "map" ? asCall(items)?.args[0] : null;
  if (mapping?.type === "closure_expression")
    return returnedExpressions(mapping).flatMap((result) => ownedValue(result, item));
  const target = field(item, "type");
  return suffix(
    items,
    { to_string: ".map(str::to_string)", to_vec: ".map(<[_]>::to_vec)" }[target ? copyingMethod(target) : ""] ??
      ".cloned()",
  );
}

/** A variable that owns its value now needs no `*`. */
export function withoutDerefs(binding: MaybeNode): Edit[] {
  return usesOf(binding).flatMap((use) => (use.parent && dereferenced(use.parent) ? keepOnly(use.parent, use) : []));
}

/** A copy does not stand for what is changed through a reference. */
export function sharingDoubt(references: readonly SyntaxNode[]): string | undefined {
  const changeable = references.find(({ text }) => /\b(mut|Cell|RefCell|Mutex|RwLock|Atomic\w+)\b/.test(text));
  return changeable && `changes through ${quoted(changeable.text)} no longer reach the original`;
}
