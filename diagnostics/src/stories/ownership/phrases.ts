import type { Span } from "../../compiler/problem";
import { within, type Clue } from "../../diagnosis/evidence";
import { asCall, callChain } from "../../syntax/calls";
import { called, quoted, type Scene } from "../scene";
import { isClosure, type LaneDraft, type StepDraft } from "./timeline";

/** What does something with the code at a span: "`push`", "the `for` loop", "the closure". */
export function actor(scene: Scene, span: Span, macro?: string): string | undefined {
  const { code } = scene;
  if (isClosure(scene, span)) return `the closure ${quoted(closureName(scene, span))}`.trimEnd();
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

/** The step for the use inside a closure that makes it capture a variable. */
export function captureStep(use: Clue | undefined, subject: string, lane: LaneDraft): StepDraft | undefined {
  return (
    use && { text: `the closure captures ${subject} because of this use`, event: "context", place: use.place, lane }
  );
}

/** Where a variable is declared, when the compiler points at it. */
export function declarationStep(scene: Scene, subject: string, lane: LaneDraft): StepDraft | undefined {
  const declared = scene.evidence.find(/^binding `.+` declared here|^local binding introduced here/);
  return declared && { text: `${subject} is declared`, event: "declare", place: declared.place, lane };
}

export function functionAt({ code }: Scene, span: Span): string {
  return code.callable(span) ?? "the function";
}

/** Of the compiler's marks for uses in closures, the first that is in the closure starting at `closure`. */
export function useInClosure(scene: Scene, closure: Span, pattern: RegExp): Clue | undefined {
  const rest = { ...closure, end: Infinity };
  return scene.evidence.all(pattern).find(({ place }) => within(place, rest));
}

/** The variable that is set to the closure or `async` block starting at the span. */
export function closureName({ code }: Scene, closure: Span): string | undefined {
  return code.boundTo(closure);
}
