import { LineIndex } from "../compiler/positions";
import type { Span } from "../compiler/problem";
import { rootVariable } from "../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../syntax/calls";
import { LOOPS } from "../syntax/effects";
import { parametersOf, receiverOf } from "../syntax/items";
import { macroNameOf } from "../syntax/macro-calls";
import { ancestors, closest, contains, descendants, field, isField, type MaybeNode } from "../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../syntax/syntax-trees";

const NAME = /^[\p{ID_Start}_]\p{ID_Continue}*/u;
const LONGEST_QUOTE = 36;

/** The words by which a story names the code at a span. Each is undefined unless the syntax tree plainly shows it. */
export class CodeWords {
  private readonly indexes = new Map<string, LineIndex>();

  constructor(private readonly trees: SyntaxTrees) {}

  text(span: Span): string {
    return this.trees.textOf(span);
  }

  /** From 1. */
  line({ file, start }: Span): number {
    const index = this.indexes.get(file) ?? new LineIndex(this.trees.sources.read(file) ?? "");
    this.indexes.set(file, index);
    return index.positionAt(start).line + 1;
  }

  /** The code itself, when it is short enough for a sentence. */
  snippet(span: Span): string | undefined {
    const text = this.text(span);
    return text && text.length <= LONGEST_QUOTE && !/[\n`]/.test(text) ? text : undefined;
  }

  /** `name` for a span that is just `name` or `mut name`. */
  name(span: Span): string | undefined {
    const text = this.text(span).replace(/^(?:ref\s+)?(?:mut\s+)?/, "");
    return NAME.exec(text)?.[0] === text ? text : undefined;
  }

  /** The variable that a place starts from: `item` in `*item.count += 1`. */
  root(span: Span): string | undefined {
    const node = this.trees.nodeAt(span);
    if (closest(node, "string_literal")) return NAME.exec(this.text(span).replace(/^\{/, ""))?.[0];
    const root = rootVariable(field(node, "left") ?? node);
    const isCallee = root?.endIndex !== span.end && isField(root, "function");
    return isCallee ? undefined : root?.text;
  }

  /** The function, method or macro that has the span, or a reference to it, as a whole argument. */
  callee(span: Span): string | undefined {
    const node = this.trees.nodeAt(span);
    const lent = node?.parent?.type === "reference_expression" ? node.parent : node;
    const argument = closest(node, "string_literal") ?? lent;
    const macro = macroNameOf(argument?.parent?.parent);
    if (macro) return `${macro}!`;
    const call = callTaking(argument);
    // `new` alone would say little.
    const type = /\p{Lu}\w*$/u.exec(call?.path?.text ?? "")?.[0];
    return type ? `${type}::${call?.name.text}` : call?.name.text;
  }

  /** The method that is called on the span, or that the span is a call of. */
  method(span: Span): string | undefined {
    const node = this.trees.nodeAt(span);
    // In a macro's definition there are only tokens.
    if (closest(node, "token_tree")) return /^[$\w]+\.(\w+)\(.*\)$/.exec(this.text(span))?.[1];
    const call = asCall(node);
    if (!call?.receiver) return node?.endIndex === span.end ? methodCallOn(node)?.name.text : undefined;
    // In a chain of calls, nothing tells which one the compiler means.
    return call.node.startIndex === span.start && /^[\w.\s]+$/.test(call.receiver.text) ? call.name.text : undefined;
  }

  /** The variable that the span's statement gives a value to. */
  binding(span: Span): string | undefined {
    const node = this.trees.nodeAt(span);
    const giver = closest(node?.parent, "let_declaration", "assignment_expression", "block", "match_arm");
    const target = field(giver, giver?.type === "let_declaration" ? "pattern" : "left");
    return target && !contains(target, node) && /^[\p{ID_Continue}.]+$/u.test(target.text) ? target.text : undefined;
  }

  /** The variable whose whole value is the span, or the closure that starts with it. */
  boundTo(span: Span): string | undefined {
    const node = this.trees.nodeAt(span);
    const value = node?.type === "closure_parameters" ? node.parent : node;
    const isWhole = /^(let_declaration|assignment_expression)$/.test(value?.parent?.type ?? "");
    return isWhole && value?.startIndex === span.start ? this.binding(span) : undefined;
  }

  /** The struct whose literal has the span as the value of a field. */
  structAround(span: Span): string | undefined {
    const list = this.trees.nodeAt(span)?.parent?.parent;
    const name = list?.type === "field_initializer_list" ? field(list.parent, "name") : null;
    return name?.text.split("::").at(-1);
  }

  /** True when the span is in what a `for` loop goes through. */
  isIterated(span: Span): boolean {
    const node = this.trees.nodeAt(span);
    return contains(field(closest(node, "for_expression", "block"), "value"), node);
  }

  /** Where each loop that the span is in, or is the condition of, starts; innermost first. */
  loops(span: Span): number[] {
    return ancestors(this.trees.nodeAt(span)).flatMap((node) => (LOOPS.includes(node.type) ? node.startIndex : []));
  }

  /** True when `later` runs after `earlier` although it is written before it: a loop has gone round. */
  loopsBack(earlier: Span, later: Span): boolean {
    if (earlier.file !== later.file || later.end > earlier.start) return false;
    const between = this.text({ file: later.file, start: later.end, end: earlier.start });
    return /[;{}]/.test(between) && this.loops(earlier).some((loop) => this.loops(later).includes(loop));
  }

  /** What returns from the span: "`parse`", "the closure" or "the `async` block". */
  callable(span: Span): string | undefined {
    const kinds = ["function_item", "function_signature_item", "closure_expression", "async_block"];
    const around = ancestors(this.trees.nodeAt(span)).filter((node) => node.startIndex < span.start);
    const callable = around.find((node) => kinds.includes(node.type));
    if (callable?.type === "closure_expression") return "the closure";
    if (callable?.type === "async_block") return "the `async` block";
    return callable && `\`${field(callable, "name")?.text}\``;
  }

  /** The macro of the user's whose definition has the span. */
  macroAround(span: Span): string | undefined {
    return field(closest(this.trees.nodeAt(span), "macro_definition"), "name")?.text;
  }

  /** The parameter whose type has the span. */
  parameter(span: Span): string | undefined {
    return parameterName(closest(this.trees.nodeAt(span), "parameter", "self_parameter"));
  }

  /** The one parameter whose type names the lifetime that is declared at the span. */
  parameterWith(lifetime: Span): string | undefined {
    const callable = closest(this.trees.nodeAt(lifetime), "type_parameters")?.parent;
    const names = (parameter: SyntaxNode | null): boolean =>
      descendants(parameter, "lifetime").some((each) => each.text === this.text(lifetime));
    const [owner, another] = [receiverOf(callable), ...parametersOf(callable)].filter(names);
    return another ? undefined : parameterName(owner);
  }
}

function parameterName(parameter: MaybeNode): string | undefined {
  return parameter?.type === "self_parameter" ? "self" : NAME.exec(field(parameter, "pattern")?.text ?? "")?.[0];
}
