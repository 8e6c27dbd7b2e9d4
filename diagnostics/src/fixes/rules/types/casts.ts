import type { Edit } from "../../../compiler/problem";
import { callTaking } from "../../../syntax/calls";
import { insertAfter, keepOnly, suffix, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, typeDefinition } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { fieldTypesOf, membersOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { quoted, quotedIn } from "../../../syntax/places";
import { isFloat, isNumber, withoutReferences } from "../../../syntax/printed-types";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { unmetBounds } from "../traits/unmet-bounds";
import { ALLOCATES, FREE } from "./costs";

const NUMERIC_FORMATS = /^(LowerHex|UpperHex|Binary|Octal)$/;

/** `as` where it does not convert, and an enum that is printed as a number without it. */
export const casts: FixRule = {
  name: "casts",
  codes: ["E0604", "E0605", "E0606", "E0277"],
  propose: (context) => (context.problem.code === "E0277" ? discriminant(context) : conversion(context)),
};

function conversion({ problem, trees }: RuleContext): Proposal[] {
  const cast = closest(nodeAt(trees, problem.span), "type_cast_expression");
  const [value, type] = [field(cast, "value"), field(cast, "type")];
  if (!cast || !value || !type) return [];
  const from = withoutReferences(quotedIn(problem.message)[0] ?? "");
  const call = (method: string): Edit[] => [...keepOnly(cast, value), ...suffix(value, method)];
  if (type.text === "String")
    return [{ title: "Convert with `.to_string()`", ...ALLOCATES, edits: call(".to_string()") }];
  if (/^(str|String)$/.test(from) && isNumber(type.text)) {
    return [
      {
        title: `Parse the text as \`${type.text}\``,
        price: "conversion",
        cost: "gives a `Result`",
        edits: call(`.parse::<${type.text}>()`),
      },
    ];
  }
  const step = problem.code === "E0604" ? "u8" : isFloat(type.text) && !isNumber(from) ? "i32" : null;
  const cost = step === "u8" ? ({ price: "behaviour", cost: "right only below 256" } as const) : FREE;
  return step ? [{ title: `Cast by way of \`${step}\``, ...cost, edits: [insertAfter(value, ` as ${step}`)] }] : [];
}

function discriminant(context: RuleContext): Proposal[] {
  const value = nodeAt(context.trees, context.problem.span);
  const [bound] = unmetBounds(context);
  if (!value || !bound || !macroNameOf(callTaking(value)?.node)) return [];
  const item = typeDefinition(context.trees, bound.type, value);
  if (item?.type !== "enum_item" || fieldTypesOf(item).length > 0) return [];
  const trait = baseTypeName(bound.trait);
  const isNumbered = trait === "Display" && membersOf(item).some((variant) => field(variant, "value"));
  if (!isNumbered && !NUMERIC_FORMATS.test(trait)) return [];
  return [
    {
      title: `Print the number of ${quoted(value)}`,
      price: "conversion",
      cost: "shows the discriminant",
      edits: wrap(value, "", " as i32"),
    },
  ];
}
