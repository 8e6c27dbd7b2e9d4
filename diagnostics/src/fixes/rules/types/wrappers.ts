import { asCall } from "../../../syntax/calls";
import { keepOnly, replace, suffix, wrap } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import {
  innerTypes,
  isReference,
  isScalar,
  mayBeSame,
  outerName,
  referenceDepth,
  referent,
  withoutReferences,
} from "../../../syntax/printed-types";
import type { Proposal } from "../../fix";
import { ALLOCATES, BOXES, COPIES, FREE } from "./costs";
import { operationOf, type Mismatch } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";

const CONSTRUCTORS: Readonly<Record<string, string>> = {
  Option: "Some",
  Result: "Ok",
  Box: "Box::new",
  Rc: "Rc::new",
  Arc: "Arc::new",
  Cell: "Cell::new",
  RefCell: "RefCell::new",
  Mutex: "Mutex::new",
};

/** A bare value where an `Option`, a `Result` or a pointer to it is needed, or the other way round. */
export const wrappers = mismatchRule("wrappers", (mismatch, context) =>
  operationOf(context)?.operator.match(/^[^=!]/)
    ? []
    : [...wrapped(mismatch), ...(mismatch.isRemote ? [] : unwrapped(mismatch))],
);

/** The constructors, outermost first, that turn `found` into `expected`. */
function layers(expected: string, found: string): string[] | null {
  if (mayBeSame(expected, found)) return [];
  const constructor = CONSTRUCTORS[outerName(expected)];
  const [inner = "", error] = innerTypes(expected);
  if (!constructor) return null;
  const rest = /^\(?dyn /.test(inner) && outerName(found) !== outerName(expected) ? [] : layers(inner, found);
  if (rest) return [constructor, ...rest];
  return constructor === "Ok" && error && mayBeSame(error, found) ? ["Err"] : null;
}

/** What the value may need on its way in: the type that it then has, the text before and after it, and the cost. */
function conversions(found: string): [type: string, before: string, after: string, cost?: typeof FREE][] {
  const value = withoutReferences(found);
  if (value === "str")
    return [
      [found, "", ""],
      ["String", "", ".to_string()", ALLOCATES],
    ];
  if (!isReference(found))
    return [
      [found, "", ""],
      [`&${found}`, "&", ""],
    ];
  return [
    [found, "", ""],
    isScalar(value) ? [value, "*".repeat(referenceDepth(found)), ""] : [referent(found), "", ".clone()", COPIES],
  ];
}

function wrapped({ node, expected, found }: Mismatch): Proposal[] {
  if (found === "()" && node.type !== "unit_expression") return [];
  return conversions(found)
    .flatMap(([type, before, after, price]): Proposal[] => {
      const constructors = layers(expected, type) ?? [];
      if (constructors.length === 0) return [];
      const opening = constructors.map((name) => `${name}(`).join("");
      const cost = price ?? (constructors.some((name) => /^(Box|Rc|Arc)/.test(name)) ? BOXES : FREE);
      const edits = wrap(node, opening + before, after + ")".repeat(constructors.length));
      return [{ title: `Wrap ${quoted(node)} in \`${constructors.join("` and `")}\``, ...cost, edits }];
    })
    .slice(0, 1);
}

function unwrapped({ node, expected, found }: Mismatch): Proposal[] {
  const call = asCall(node);
  const [value] = call?.args ?? [];
  const constructor = field(node, "function")?.text ?? "";
  if (!value || !Object.values(CONSTRUCTORS).includes(constructor)) {
    const dropsError = outerName(expected) === "Option" && outerName(found) === "Result";
    const edits = suffix(node, ".ok()");
    return dropsError
      ? [{ title: "Keep the value with `.ok()`", price: "behaviour", cost: "drops the error", edits }]
      : [];
  }
  const other = CONSTRUCTORS[outerName(expected)];
  if (call && other && other !== constructor && /^(Some|Ok)$/.test(other) && /^(Some|Ok)$/.test(constructor)) {
    return [{ title: `Write \`${other}\` for \`${constructor}\``, ...FREE, edits: [replace(call.name, other)] }];
  }
  if (!mayBeSame(innerTypes(found)[0] ?? "", expected) || expected === "()") return [];
  return [{ title: `Remove the \`${constructor}\` around ${quoted(value)}`, ...FREE, edits: keepOnly(node, value) }];
}
