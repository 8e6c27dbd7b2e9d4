import { declarationOf } from "../../../syntax/bindings";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { mayLeave } from "../../../syntax/effects";
import { contains, enclosingStatement, field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
import { onlyStatement } from "../../../syntax/statement-moves";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** A map is searched for a key, filled if it lacks it, and searched again. */
export const useEntry = conflictRule("use-entry", ({ declaration, holders, access }) => {
  const lookup = asCall(field(declaration, "value"));
  const insertion = asCall(access) ?? methodCallOn(access);
  const [key, value] = insertion?.name.text === "insert" ? insertion.args : [];
  const map = lookup?.receiver?.text;
  if (
    !declaration ||
    !lookup ||
    !/^get(_mut)?$/.test(lookup.name.text) ||
    !key ||
    !value ||
    insertion?.receiver?.text !== map
  )
    return [];
  const bare = (node: MaybeNode): string | undefined =>
    node?.text.replace(/^[&*]|\.(clone|to_string|to_owned|into)\(\)$/g, "");
  const choice = declaration.type === "let_condition" ? declaration.parent : declaration;
  const filling = enclosingStatement(access);
  const last = partsOf(filling?.parent).at(-1);
  if (!choice || !filling || !last || bare(key) !== bare(lookup.args[0]) || !same(filling.nextNamedSibling, last))
    return [];

  // Where the key is found, the value is only handed on; where it is not, the path does nothing but insert and look again.
  const isEarlyReturn = !contains(choice, filling);
  const found =
    declaration.type === "match_expression"
      ? field(declarationOf(holders[0]), "value")
      : onlyStatement(field(choice, "consequence"));
  const again = last.text.replace(/^return |;$|\s/g, "");
  const isLookedUpAgain = [`${lookup.node.text}.unwrap()`, `&${map}[${lookup.args[0]?.text}]`].some(
    (text) => text.replace(/\s/g, "") === again,
  );
  const start = isEarlyReturn ? enclosingStatement(choice) : partsOf(filling.parent)[0];
  const isAlone = isEarlyReturn ? same(start?.nextNamedSibling, filling) : same(start, filling);
  if (
    found?.text !== `${isEarlyReturn ? "return " : ""}${holders[0]?.text}` ||
    !isLookedUpAgain ||
    !isAlone ||
    mayLeave(value)
  )
    return [];
  const entry = `${map}.entry(${key.text}).or_insert_with(${/^[\w:]+\(\)$/.test(value.text) ? value.text.slice(0, -2) : `|| ${value.text}`})`;
  const edits = [
    isEarlyReturn ? replaceRange(choice, choice.startIndex, last.endIndex, entry) : replace(choice, entry),
  ];
  return [
    {
      title: `Use ${quoted(`${map}.entry`)}`,
      cost: "looks the key up once",
      price: "free",
      restates: true,
      confidence: "likely",
      edits,
    },
  ];
});
