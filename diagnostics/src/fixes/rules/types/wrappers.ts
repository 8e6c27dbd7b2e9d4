import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { keepOnly, replace, suffix, wrap } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { innerTypes, mayBeSame, outerName, withoutReferences } from "../../../syntax/printed-types";
import type { Proposal } from "../../fix";
import { ALLOCATES, BOXES, FREE } from "./costs";
import { mismatchRule, operationOf, type Mismatch } from "./mismatch";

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
  operationOf(context)?.operator.match(/^[^=!]/) ? [] : [...wrapped(mismatch), ...unwrapped(mismatch)],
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

function wrapped({ node, expected, found }: Mismatch): Proposal[] {
  if (found === "()" && node.type !== "unit_expression") return [];
  const outermost = CONSTRUCTORS[outerName(expected)];
  const exact = layers(expected, found);
  // The value may need a conversion as well, which the next fix then makes.
  const isOtherKind = outermost && !/^(Option|Result)$/.test(outerName(withoutReferences(found)));
  const constructors = exact ?? (isOtherKind && /^(Some|Ok)$/.test(outermost) ? [outermost] : []);
  if (constructors.length === 0) return [];
  const around = (conversion: string): Edit[] =>
    wrap(node, constructors.map((name) => `${name}(`).join(""), conversion + ")".repeat(constructors.length));
  const title = `Wrap ${quoted(node)} in \`${constructors.join("` and `")}\``;
  const cost = constructors.some((name) => /^(Box|Rc|Arc)/.test(name)) ? BOXES : FREE;
  if (exact) return [{ title, ...cost, edits: around("") }];
  const isTextForString = innerTypes(expected)[0] === "String" && withoutReferences(found) === "str";
  return isTextForString ? [{ title, ...ALLOCATES, edits: around(".to_string()") }] : [];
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
