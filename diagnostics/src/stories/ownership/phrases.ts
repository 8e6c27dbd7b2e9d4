import type { Span } from "../../compiler/problem";
import type { Demander } from "../../diagnosis/borrows/later-use";
import type { Move } from "../../diagnosis/ownership/moved-value";
import { asCall, callChain } from "../../syntax/calls";
import { called, quoted, type Scene } from "../scene";

export const FOREVER = "for the rest of the program (`'static`)";

export function isClosure({ code }: Scene, span: Span): boolean {
  return /^(?:(?:async|static|move)\s*)*\|/.test(code.text(span));
}

/** What does something with the code at a span: "`push`", "the `for` loop", "the closure". */
export function actor(scene: Scene, span: Span, macro?: string): string | undefined {
  const { code } = scene;
  if (isClosure(scene, span)) return `the closure ${quoted(code.boundTo(span))}`.trimEnd();
  if (/^async\b/.test(code.text(span))) return "the `async` block";
  const invoked = macro ?? /^\w+!/.exec(code.text(span))?.[0];
  if (invoked?.endsWith("!")) return quoted(invoked);
  const name = code.method(span) ?? code.callee(span);
  if (name) return called(name);
  return code.isIterated(span) ? "the `for` loop" : undefined;
}

/** The function or method that the code at a span is a call of: `spawn` in `thread::spawn(job)`. */
export function calledAt({ trees }: Scene, span: Span): string | undefined {
  const call = asCall(trees.nodeAt(span));
  // In a chain of calls, nothing tells which one the span stands for.
  return call && callChain(call.node).length === 1 && call.node.startIndex === span.start ? call.name.text : undefined;
}

export function functionAt({ code }: Scene, span: Span): string {
  return code.callable(span) ?? "the function";
}

/** What asks for a lifetime: "`push()`", "the type `&'static str`", "the assignment". */
export function demander(scene: Scene, by: Demander, place: Span): string {
  const snippet = scene.code.snippet(place);
  if (by === "argument") return called(calledAt(scene, place), "the call");
  if (by === "annotation") return snippet ? `the type \`${snippet}\`` : "the type annotation";
  return by === "other" || by === "return" ? "this code" : `the ${by}`;
}

/** "`name` moves into `send()`" */
export function moveClause(scene: Scene, move: Move, name: string | undefined): string {
  const { code } = scene;
  const { by, place } = move;
  const written = code.snippet(place);
  const isField = name !== undefined && written?.startsWith(`${name}.`) && /^[\w.]+$/.test(written);
  const whole = `${move.isPartial ? "part of " : ""}${quoted(name, "the value")}`;
  const subject = isField ? quoted(written) : whole;
  if (by === "closure" || /^async\b/.test(code.text(place))) return `${subject} moves into ${actor(scene, place)}`;
  if (by === "loop") return `${subject} moves into the \`for\` loop`;
  if (by !== "value") {
    const method = called(/^\p{ID_Continue}+/u.exec(code.text(place))?.[0], "a method call");
    const users = { await: "`.await`", operator: quoted(written, "the operator"), call: "being called", method };
    return `${subject} is used up by ${users[by]}`;
  }
  const owner = move.macro?.endsWith("!") ? move.macro : newOwner(scene, move, name);
  if (owner) return `${subject} moves into \`${owner}\``;
  const [callee, struct] = [code.callee(place), code.structAround(place)];
  if (struct || /(?:^|:)\p{Lu}\w*$/u.test(callee ?? "")) return `${subject} moves into the new \`${struct ?? callee}\``;
  return callee ? `${subject} moves into ${called(callee)}` : `${subject} is moved`;
}

/** The variable that has the value afterwards: the left side of a `let`, or a name in a pattern. */
export function newOwner({ code }: Scene, { by, place }: Move, name: string | undefined): string | undefined {
  // A macro's own names are not the user's variables.
  if ((by !== "value" && by !== "closure") || code.macroAround(place)) return undefined;
  const own = code.name(place);
  return own && own !== name?.replace(/^\*+/, "") && own !== "async" ? own : code.boundTo(place);
}
