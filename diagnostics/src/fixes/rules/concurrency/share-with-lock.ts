import type { Edit } from "../../../compiler/problem";
import { declarationOf, declaredType } from "../../../syntax/bindings";
import { wrap } from "../../../syntax/edit-builders";
import { closest, contains, enclosingFunction, field } from "../../../syntax/navigation";
import { initialValue, removeMut } from "../../../syntax/patterns";
import { insertStatementAbove, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { mayChange, MUTEX, throughCell } from "../borrows/cells";
import { importFromSync } from "./imports";
import { lockedUses } from "./locked-uses";
import { handlesFor, sharedVariableOf, SHARING_KINDS, type SharedVariable } from "./shared-variable";

/** Threads or tasks change one variable. */
export const shareWithLock = fixRule({
  name: "share-with-lock",
  kinds: SHARING_KINDS,
  propose(mistake) {
    const { trees } = mistake;
    const shared = sharedVariableOf(mistake);
    const start = shared && statementOf(homeOf(shared.variable), shared.workers[0]);
    if (!shared || !start) return [];
    const { variable, workers, uses, later, needsArc } = shared;
    const inside = workers.map((worker) =>
      lockedUses(
        trees,
        worker,
        uses.filter((use) => contains(worker, use)),
        variable.text,
      ),
    );
    const between = uses.filter(
      (use) =>
        use.startIndex >= start.startIndex && !later.includes(use) && !workers.some((worker) => contains(worker, use)),
    );
    if (inside.includes(undefined) || between.some(({ type }) => type === "string_literal")) return [];
    const common = [
      ...declared(shared, start),
      ...(needsArc ? handlesFor(shared) : []),
      ...importFromSync(variable, needsArc ? ["Arc", "Mutex"] : ["Mutex"]),
      ...inside.flatMap((each) => each?.edits ?? []),
      ...between.flatMap((use) => throughCell(trees, use, between, MUTEX)),
    ];
    const doubt = shared.doubt ?? inside.find((each) => each?.doubt)?.doubt;
    const title = `Share \`${variable.text}\` between the threads in ${needsArc ? "an `Arc<Mutex<_>>`" : "a `Mutex`"}`;
    return endings(trees, shared).map((edits): Proposal => ({
      title,
      price: "copy",
      cost: MUTEX.cost,
      restates: true,
      doubt,
      edits: [...common, ...edits],
    }));
  },
});

/** The block in whose statements the variable lives. */
export function homeOf(variable: SyntaxNode): SyntaxNode | null {
  return declarationOf(variable)?.type === "let_declaration"
    ? closest(variable, "block")
    : field(enclosingFunction(variable), "body");
}

/** Code that prepares the value stays as it is, and the lock then takes the value over. */
function declared({ variable, uses, needsArc }: SharedVariable, start: SyntaxNode): Edit[] {
  const wrappers = needsArc ? ["Arc", "Mutex"] : ["Mutex"];
  const [opening, closing] = [wrappers.map((name) => `${name}::new(`).join(""), ")".repeat(wrappers.length)];
  const [value, type] = [initialValue(variable), declaredType(variable)];
  if (!value || uses.some((use) => use.startIndex < start.startIndex))
    return [insertStatementAbove(start, `let ${variable.text} = ${opening}${variable.text}${closing};`)];
  const typed = type ? wrap(type, wrappers.map((name) => `${name}<`).join(""), ">".repeat(wrappers.length)) : [];
  return [...removeMut(variable), ...typed, ...wrap(value, opening, closing)];
}

/** The code below the threads locks at each use, or gets the value back and stays as it is. */
function endings(trees: SyntaxTrees, { variable, workers, later, needsArc }: SharedVariable): Edit[][] {
  const eachUse = later.some(({ type }) => type === "string_literal")
    ? []
    : [later.flatMap((use) => throughCell(trees, use, later, MUTEX))];
  const next = statementOf(homeOf(variable), later[0]);
  const isOver = next && !contains(next, workers.at(-1)) && !/^(while|loop)\b/.test(next.text);
  // The `Arc` gives its value back only when every thread has ended.
  const waits = statementsFrom(statementOf(homeOf(variable), workers.at(-1)) ?? variable).filter(({ text }) =>
    /\.await\b|\.join\(\)/.test(text),
  );
  const areJoined = waits.length > 0 && waits.every((each) => next && each.endIndex <= next.startIndex);
  if (!isOver || (needsArc && !areJoined)) return eachUse;
  const name = variable.text;
  const mutability = later.some((use) => use.type !== "string_literal" && mayChange(trees, use)) ? "mut " : "";
  const value = `${needsArc ? `Arc::into_inner(${name}).unwrap()` : name}.into_inner().unwrap()`;
  const takenBack = [insertStatementAbove(next, `let ${mutability}${name} = ${value};`)];
  return needsArc ? [...eachUse, takenBack] : [takenBack, ...eachUse];
}
