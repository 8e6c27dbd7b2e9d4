import type { BorrowConflict } from "../../../diagnosis/borrows/borrow-conflict";
import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { namesBoundBy, rootVariable, usesOf } from "../../../syntax/bindings";
import { callChain, calleesOf, callTaking, methodCallOn } from "../../../syntax/calls";
import { contains, enclosingStatement, field, returnedExpressions, same } from "../../../syntax/navigation";
import { holdingDeclaration, isPlainBinding, matchedValue, namesDeclaredBy } from "../../../syntax/patterns";
import { statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { namesOldValue } from "../../../syntax/value-names";
import { namesAlong, wholeChangedBy, writesBy } from "../../../syntax/writes";
import { fixRule, type FixRule, type Mistake, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

export interface Conflict {
  borrow: SyntaxNode;
  /** Where the borrow is a closure's, the use inside it. */
  captured: SyntaxNode | null;
  isMutable: boolean;
  /** The access that the borrow forbids. */
  access: SyntaxNode;
  action: BorrowConflict["action"];
  laterUse: SyntaxNode | null;
  /** The `let`, `if let`, `for` or `match` whose value holds the borrow, and the variables that it introduces. */
  declaration: SyntaxNode | null;
  holders: SyntaxNode[];
}

/** A rule for a place that is used in a way that a live borrow of it forbids. */
export function conflictRule(
  name: string,
  propose: (conflict: Conflict, mistake: Mistake<"borrow-conflict">) => Proposal[],
): FixRule {
  return fixRule({
    name,
    kinds: ["borrow-conflict"],
    propose(mistake) {
      const conflict = conflictOf(mistake.trees, mistake.diagnosis);
      return conflict ? propose(conflict, mistake) : [];
    },
  });
}

export function conflictOf(trees: SyntaxTrees, diagnosis: DiagnosisOf<"borrow-conflict">): Conflict | null {
  const [borrow, access] = [trees.nodeAt(diagnosis.borrow.place), trees.nodeAt(diagnosis.at)];
  if (!borrow || !access) return null;
  const isMutable = diagnosis.borrow.isMutable ?? /^&\s*mut\b/.test(borrow.text);
  // The label of a borrow that a pattern takes is on the name in the pattern.
  const [binding] = namesBoundBy(/^identifier$|_pattern$/.test(borrow.type) ? borrow : null);
  const declaration = holdingDeclaration(matchedValue(binding) ?? borrow);
  const laterUse = trees.nodeAt(diagnosis.laterUse?.place);
  return {
    borrow,
    captured: trees.nodeAt(diagnosis.borrow.capturedAt),
    isMutable,
    access,
    action: diagnosis.action,
    laterUse,
    declaration,
    holders: namesDeclaredBy(declaration),
  };
}

/**
 * When a shared borrow is read after a change to what it shows, the text does not say whether the old value or the
 * new one was meant. Adding or removing other items raises no such question, nor does a change to another field.
 */
export function staleDoubt(
  trees: SyntaxTrees,
  { borrow, access, declaration, holders, laterUse, captured }: Conflict,
  state = "as it was before the change",
): string | undefined {
  const blocker = enclosingStatement(access);
  const uses = holders.flatMap(usesOf).filter((use) => use.startIndex > access.startIndex && !contains(blocker, use));
  if (holders.some(({ text }) => namesOldValue(text))) return undefined;
  if (!blocker || (holders.length > 0 ? uses.length === 0 : contains(blocker, laterUse))) return undefined;
  const value = field(declaration, "value");
  const source = captured ?? (value && rootVariable(value)?.text === rootVariable(borrow)?.text ? value : borrow);
  const getters = callChain(source).flatMap((call) => calleesOf(trees, call).flatMap(returnedExpressions));
  const path = [source, ...getters].flatMap(namesAlong).filter((name) => name !== "self");
  const isItem = /[[(]/.test(source.text) || (holders.length > 0 && !holders.some(isPlainBinding));
  const fields = uses.map((use) => (methodCallOn(use) ? undefined : field(use.parent, "field")?.text));
  const isReadWhole = uses.length === 0 || fields.includes(undefined);
  const changes = statementsFrom(blocker).filter(
    (each) => same(each, blocker) || each.endIndex < (uses.at(-1)?.startIndex ?? 0),
  );
  const isStale = writesBy(trees, changes).some((write) => {
    const written = namesAlong(write.place);
    const last = written.at(-1) ?? "";
    // An item that was borrowed stays what it is when others come and go, or when the whole is replaced.
    const sparesItems =
      wholeChangedBy(write) !== undefined &&
      write.how !== "rearrange" &&
      !callTaking(write.place.parent) &&
      !callTaking(write.place);
    if (last === path.at(-1)) return !(isItem && (sparesItems || /grow|shrink/.test(write.how)));
    return isReadWhole ? written.includes(path.at(-1) ?? "self") : fields.includes(last);
  });
  return isStale ? `${quoted((holders[0] ?? borrow).text)} shows the value ${state}` : undefined;
}
