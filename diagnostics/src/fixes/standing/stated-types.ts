import { stretchAcross } from "../../compiler/edits";
import { PHASE, phaseOf } from "../../diagnosis/phase";
import { asCall } from "../../syntax/calls";
import { closest, field } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import type { Type } from "../../syntax/type";
import type { Revision } from "./revision";

/** The type that the compiler gave for an expression of the changed code, found by its text. */
export function statedType({ cause, before }: Revision, expression: SyntaxNode): Type | undefined {
  if (!cause) return undefined;
  const { diagnosis, sources } = cause;
  const bare = (text = ""): string => text.replace(/^(&mut |[&*(])+|\)+$/g, "");
  const isIt = (text: string | undefined): boolean => bare(text) === bare(expression.text);
  if (diagnosis.kind === "type-mismatch") {
    const { expected } = diagnosis.mismatches[0];
    const marked = diagnosis.mismatches.find(({ at }) => isIt(sources.read(at.file)?.slice(at.start, at.end)));
    // A fix may adapt the other operand or branch, which then has the type that was expected.
    const isOther = diagnosis.origins.some(({ at }) => isIt(sources.read(at.file)?.slice(at.start, at.end)));
    const isLeft = isIt(field(before.nodeAt(diagnosis.at)?.parent, "left")?.text);
    return marked?.found ?? (isOther || isLeft ? expected : undefined);
  }
  if (diagnosis.kind === "wrong-operands") {
    const operation = before.nodeAt(diagnosis.at);
    if (isIt(field(operation, "left")?.text)) return diagnosis.left;
    return isIt(field(operation, "right")?.text) ? diagnosis.right : undefined;
  }
  return "moves" in diagnosis && isIt(diagnosis.name) ? diagnosis.type : undefined;
}

/** The expressions of the changed code that the compiler saw move. */
export function movesAnswered({ cause, edits, after }: Revision): SyntaxNode[] {
  const moves = cause && "moves" in cause.diagnosis ? cause.diagnosis.moves : [];
  return moves.flatMap(({ place, by }) => {
    const node = after.nodeAt(
      stretchAcross(
        place,
        edits.filter(({ file }) => file === place.file),
      ),
    );
    return (by === "method" ? asCall(closest(node, "call_expression"))?.receiver : node) ?? [];
  });
}

export function answersBorrowChecker({ cause }: Revision): boolean {
  return !cause || phaseOf(cause.diagnosis.problem) === PHASE.borrows;
}

/** Whether the error was about a borrow, and not about a move. */
export function answersConflict({ cause }: Revision): boolean {
  return cause?.diagnosis.kind !== "use-after-move" && cause?.diagnosis.kind !== "move-out";
}
