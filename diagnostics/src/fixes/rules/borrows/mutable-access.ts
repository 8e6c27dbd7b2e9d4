import type { Edit } from "../../../compiler/problem";
import { bindingOf, declarationOf, declaredType } from "../../../syntax/bindings";
import { argumentFor, asCall, calleesOf, callersOf, callTaking, type Call } from "../../../syntax/calls";
import { fileOf } from "../../../syntax/code-trees";
import {
  insertAfter,
  insertBefore,
  replace,
  separatorAt,
  startsItsLine,
  textWith,
} from "../../../syntax/edit-builders";
import {
  fieldDeclarationOf,
  FUNCTION_ITEMS,
  itemsNamed,
  ownerOf,
  parametersOf,
  receiverOf,
  signaturesTiedTo,
} from "../../../syntax/items";
import {
  childOfType,
  closest,
  contains,
  descendants,
  enclosingFunction,
  field,
  partsOf,
  returnedExpressions,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { addMut, initialValue, isPlainBinding, matchedValue, mutOf } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";

/** Methods that lend, and have a twin ending in `_mut`. */
const LENDS =
  /^(iter|get|first|last|values|chunks|chunks_exact|split_at|split_first|split_last|front|back|as_deref|peek|range)$/;
const TWINS: ReadonlyMap<string, string> = new Map(Object.entries({ as_ref: "as_mut", as_slice: "as_mut_slice" }));
/** Their result is a guard, which must itself be mutable. */
const GUARDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ borrow: "borrow_mut", try_borrow: "try_borrow_mut", read: "write" }),
);
const HANDS_ON =
  /^(unwrap|expect|ok_or(_else)?|enumerate|rev|skip(_while)?|take(_while)?|filter|find|next|nth|zip|chain|step_by|flatten|peekable|into_iter|m(ax|in)_by(_key)?)$/;

/** The edits that let code write to a place, or borrow it mutably. */
export function mutableAccess(trees: SyntaxTrees, place: SyntaxNode): Edit[] {
  return new MutableAccess(trees).place(place).edits;
}

/** The place that an assignment or a `&mut` is about, or the node itself. */
export function changedPlace(node: SyntaxNode): SyntaxNode {
  return field(node, node.type === "reference_expression" ? "value" : "left") ?? node;
}

/** Collects the edits that let code write to a place: `mut` and `&mut`, back through parameters to the callers. */
export class MutableAccess {
  readonly edits: Edit[] = [];
  /** The names of the functions and fields whose declarations change. */
  readonly declarations = new Set<string>();
  private readonly visited = new Set<string>();

  constructor(private readonly trees: SyntaxTrees) {}

  /** Makes it possible to write to `place`, or to borrow it mutably. */
  place(place: MaybeNode): this {
    switch (place?.type) {
      case "identifier":
      case "self": {
        const binding = bindingOf(place);
        const isShared = /^(Rc|Arc)::/.test(initialValue(binding)?.text ?? "");
        if (binding && !isShared && !this.referenceIn(binding)) this.edits.push(...addMut(binding));
        return this;
      }
      case "field_expression":
        this.referenceField(place);
        return this.place(field(place, "value"));
      case "index_expression":
      case "unary_expression":
      case "parenthesized_expression":
        return this.place(partsOf(place)[0]);
      default:
        this.reference(place);
        return this;
    }
  }

  /** Makes an expression give `&mut` instead of `&`. False when it is not seen to give a reference. */
  reference(value: MaybeNode): boolean {
    switch (value?.type) {
      case "reference_expression":
        this.addMutAfterAmpersand(value);
        this.place(field(value, "value"));
        return true;
      case "identifier":
      case "self": {
        const binding = bindingOf(value);
        return binding !== null && this.referenceIn(binding);
      }
      case "try_expression":
      case "parenthesized_expression":
        return this.reference(partsOf(value)[0]);
      default: {
        const call = asCall(value);
        return call !== null && this.lendingCall(call);
      }
    }
  }

  /** Makes every caller's receiver mutable. */
  receiversOf(method: SyntaxNode): this {
    for (const call of callersOf(this.trees, method)) {
      if (call.receiver) this.place(call.receiver);
      else this.reference(call.args[0]);
    }
    return this;
  }

  private lendingCall(call: Call): boolean {
    const name = call.name.text;
    if (name === "Some" || name === "Ok") return this.reference(call.args[0]);
    // In the middle of a chain, a name such as `find` is the iterator's, whatever the user calls their own methods.
    const isOwn = !(asCall(call.receiver) && HANDS_ON.test(name));
    const callee = calleesOf(this.trees, call).find(
      (each) => isOwn && !contains(each, call.node) && field(each, "return_type")?.text.includes("&"),
    );
    if (callee) return this.lendingFunction(call, callee);
    if (!call.receiver) return false;
    const twin = LENDS.test(name) ? `${name}_mut` : (TWINS.get(name) ?? GUARDS.get(name));
    if (twin) this.edits.push(replace(call.name, twin));
    if (GUARDS.has(name) || /borrow_mut$/.test(name)) return false;
    if (!twin && !/_mut(_slice)?$|^or_(insert|default)/.test(name))
      return HANDS_ON.test(name) && this.reference(call.receiver);
    this.place(call.receiver);
    return true;
  }

  private lendingFunction(call: Call, callee: SyntaxNode): boolean {
    const returned = descendants(field(callee, "return_type"), "reference_type")[0];
    const twin = `${call.name.text}_mut`;
    if (childOfType(returned, "mutable_specifier")) this.place(call.receiver);
    else if (itemsNamed(this.trees, twin, FUNCTION_ITEMS, callee).length > 0) {
      this.edits.push(replace(call.name, twin));
      this.place(call.receiver);
    } else if (returned && ownerOf(callee) && callersOf(this.trees, callee).length > 1) {
      if (this.isNew(returned)) this.addTwin(callee, returned, twin);
      this.edits.push(replace(call.name, twin));
      this.place(call.receiver);
    } else if (returned && this.isNew(returned)) {
      this.declarations.add(call.name.text);
      this.addMutAfterAmpersand(returned);
      for (const value of returnedExpressions(callee)) this.reference(value);
    }
    return true;
  }

  /** A copy of a lending method that lends mutably, for when its other callers only read. */
  private addTwin(method: SyntaxNode, returned: SyntaxNode, name: string): void {
    const copy = new MutableAccess(this.trees);
    copy.addMutAfterAmpersand(returned);
    for (const value of returnedExpressions(method)) copy.reference(value);
    const edits = new Map(
      [replace(field(method, "name") ?? method, name), ...copy.edits].map((edit) => [edit.start, edit]),
    );
    const text = textWith(method, [...edits.values()]);
    this.declarations.add(name);
    this.edits.push(insertAfter(method, (startsItsLine(method) ? "\n" : "") + separatorAt(method) + text));
  }

  /** Makes a variable that holds a reference hold a mutable one. False when it owns its value. */
  private referenceIn(binding: SyntaxNode): boolean {
    const declaration = declarationOf(binding);
    const type = isPlainBinding(binding) ? declaredType(binding) : null;
    if (declaration?.type === "self_parameter") return this.referenceReceiver(declaration);
    if (type && type.type !== "reference_type") return false;
    if (type && declaration?.type === "parameter") return this.referenceParameter(declaration, type);
    if (type) this.addMutAfterAmpersand(type);
    if (/^ref\b/.test(closest(binding, "ref_pattern", "field_pattern")?.text ?? "")) {
      this.edits.push(...addMut(binding));
      this.place(matchedValue(binding));
      return true;
    }
    if (declaration?.type === "closure_parameters") return this.reference(callTaking(declaration.parent)?.receiver);
    if (closest(binding, "reference_pattern") || (mutOf(binding) && !isPlainBinding(binding))) return false;
    return this.reference(matchedValue(binding)) || type !== null;
  }

  private referenceReceiver(receiver: SyntaxNode): boolean {
    const method = enclosingFunction(receiver);
    if (!method || !receiver.text.startsWith("&")) return false;
    this.changeSignatures(
      method,
      receiver,
      (tied) => receiverOf(tied),
      () => this.receiversOf(method),
    );
    return true;
  }

  private referenceParameter(parameter: SyntaxNode, type: SyntaxNode): boolean {
    const callable = parameter.parent?.parent;
    if (callable?.type !== "function_item") this.addMutAfterAmpersand(type);
    else {
      const index = parametersOf(callable).findIndex((other) => same(other, parameter));
      this.changeSignatures(
        callable,
        type,
        (tied) => field(parametersOf(tied)[index], "type"),
        () => {
          for (const call of callersOf(this.trees, callable)) this.reference(argumentFor(call, callable, index));
        },
      );
    }
    return true;
  }

  private changeSignatures(
    callable: SyntaxNode,
    reference: SyntaxNode,
    counterpartIn: (tied: SyntaxNode) => MaybeNode,
    updateCallers: () => void,
  ): void {
    if (childOfType(reference, "mutable_specifier") || !this.isNew(reference)) return;
    this.declarations.add(field(callable, "name")?.text ?? "");
    for (const tied of signaturesTiedTo(this.trees, callable)) this.addMutAfterAmpersand(counterpartIn(tied));
    updateCallers();
  }

  /** A field that holds a shared reference, with every value that is stored in it. */
  private referenceField(access: SyntaxNode): void {
    const name = field(access, "field")?.text ?? "";
    const type = field(fieldDeclarationOf(this.trees, access), "type");
    if (type?.type !== "reference_type" || childOfType(type, "mutable_specifier") || !this.isNew(type)) return;
    this.declarations.add(name);
    this.addMutAfterAmpersand(type);
    for (const initializer of descendants(type.tree.rootNode, "field_initializer", "shorthand_field_initializer")) {
      if (initializer.firstNamedChild?.text === name) this.reference(initializer.lastNamedChild);
    }
  }

  private addMutAfterAmpersand(reference: MaybeNode): void {
    const target = reference?.text.startsWith("&") ? reference.lastChild : null;
    if (!target || childOfType(reference, "mutable_specifier")) return;
    // A `&mut str` cannot grow, and growing is what people mean.
    this.edits.push(target.text === "str" ? replace(target, "mut String") : insertBefore(target, "mut "));
  }

  private isNew(node: SyntaxNode): boolean {
    const key = `${fileOf(node)}:${node.startIndex}`;
    if (this.visited.has(key)) return false;
    this.visited.add(key);
    return true;
  }
}
