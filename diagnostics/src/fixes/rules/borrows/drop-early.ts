import { bindingNamed, declarationOf, usesOf } from "../../../syntax/bindings";
import { givesNoticedDrop } from "../../../syntax/destructors";
import { loopBetween } from "../../../syntax/effects";
import { contains, enclosingStatement } from "../../../syntax/navigation";
import { matchedValue } from "../../../syntax/patterns";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import { conflictRule } from "./conflicts";

/** A guard is no longer used, but its destructor keeps the borrow until the block ends. */
export const dropEarly = conflictRule("drop-early", ({ access, action }, { diagnosis: { laterUse }, trees }) => {
  const holder = laterUse?.how === "dropped" ? bindingNamed(laterUse.holder ?? "", access) : null;
  const declaration = declarationOf(holder);
  if (!holder || !declaration || loopBetween(declaration, access)) return [];
  const [uses, blocker] = [usesOf(holder), enclosingStatement(access)];
  if (!blocker || uses.some((use) => use.startIndex >= blocker.startIndex && contains(blocker.parent, use))) return [];
  const isGuard = /\.(lock|borrow|borrow_mut|read|write)\(\)/.test(matchedValue(holder)?.text ?? "");
  // A value that is never used exists for its destructor, and for the moment at which that runs.
  const isNoticed = givesNoticedDrop(trees, holder);
  // The destructor and the statement that it now runs before may both change the value.
  const isForItsEnd = uses.length === 0 ? isGuard || isNoticed : isNoticed && !isGuard && action === "borrowMut";
  const doubt = isForItsEnd ? `\`${holder.text}\` may be meant to last until the end of its block` : undefined;
  const edits = [insertStatementAbove(blocker, `drop(${holder.text});`)];
  return [
    {
      title: `Drop \`${holder.text}\` once it is no longer needed`,
      cost: "its destructor runs earlier",
      price: "free",
      doubt,
      edits,
    },
  ];
});
