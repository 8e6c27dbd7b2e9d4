import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { replace, suffix, wrap } from "../../../syntax/edit-builders";
import { escapePattern, rootsMentioning } from "../../../syntax/items";
import { field, partsOf } from "../../../syntax/navigation";
import { ANY_ERROR, returningFrom } from "../../../syntax/results";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { isText, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES, BOXES } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { isIoError, kindDoubt, otherIoError, reportOf, type Report } from "./error-types";
import { FAILURE_KINDS, failuresOf, type Failure } from "./failure";

/** An error goes where one is needed that can hold any other, or its text. */
export const errorConversion = fixRule({
  name: "error-conversion",
  kinds: FAILURE_KINDS,
  propose: (mistake) =>
    failuresOf(mistake).flatMap((failure) => [...converted(mistake.trees, failure), ...widened(failure)]),
});

/** Passes the error through a function. */
export function mapError({ form, node }: Failure, converter: string): Edit[] {
  return form === "error" ? wrap(node, `${converter}(`, ")") : suffix(node, `.map_err(${converter})`);
}

function converted(trees: SyntaxTrees, failure: Failure): Proposal[] {
  const { form, node, to } = failure;
  const report = reportOf(trees, to, node);
  if (report) return reported(trees, failure, report);
  if (isIoError(to)) {
    const [title, doubt] = ["Wrap the error in an `io::Error`", kindDoubt(trees)];
    return [{ title, ...BOXES, doubt, edits: mapError(failure, otherIoError(node)) }];
  }
  if (to.name === "Box" && form === "result")
    return [{ title: "Box the error", ...BOXES, edits: mapError(failure, "Into::into") }];
  if (to.name !== "String") return [];
  if (form === "error") return [{ ...asMessage(trees, failure), edits: suffix(node, ".to_string()") }];
  // A method needs the error's type at once, and that of a bare `parse()` is inferred later.
  const text = node.text.endsWith(".parse()") ? 'format!("{error}")' : "error.to_string()";
  return [{ ...asMessage(trees, failure), restates: true, edits: mapError(failure, `|error| ${text}`) }];
}

function reported(trees: SyntaxTrees, failure: Failure, { type, macro }: Report): Proposal[] {
  const { form, node, from } = failure;
  const title = `Make the error an \`${type}\``;
  const call = asCall(node);
  if (form === "error" && call?.name.text === "format!")
    return [{ title, ...ALLOCATES, restates: true, edits: [replace(call.name, `${macro}!`)] }];
  if (form === "tried" && /\bdyn [\w:]*Any\b/.test(from.text)) {
    const edits = mapError(failure, `|_| ${macro}!("the thread panicked")`);
    return [
      {
        title,
        price: "conversion",
        cost: "drops the panic's value; its message has been printed",
        restates: true,
        edits,
      },
    ];
  }
  if (isText(withoutReferences(from)) || from.name === "Box") {
    const closure = isText(withoutReferences(from)) ? `${type}::msg` : `|error| ${macro}!(error)`;
    const edits = form === "error" ? wrap(node, `${macro}!(`, ")") : mapError(failure, closure);
    if (from.name !== "Box" || /\bSync\b/.test(from.text)) return [{ title, ...BOXES, edits }];
  }
  if (form !== "tried") return [];
  const edits = mapError(failure, `|error| ${macro}!("{error}")`);
  return [{ ...asMessage(trees, failure), price: "copy", restates: true, edits }];
}

function asMessage(trees: SyntaxTrees, { from }: Failure): Omit<Proposal, "edits"> {
  const wanted = from.name === "Box" ? "" : `(\\(|::<[\\w:]*${escapePattern(from.name)}>)`;
  const isAskedFor = rootsMentioning(trees, new RegExp(`\\.(downcast\\w*|is(?=::))${wanted}`)).length > 0;
  return {
    title: "Turn the error into its message",
    price: "conversion",
    cost: "keeps only the error's text",
    doubt: isAskedFor ? "some code asks an error for its type, which is then lost" : undefined,
  };
}

function widened({ form, node, to }: Failure): Proposal[] {
  const written = partsOf(field(field(returningFrom(node), "return_type"), "type_arguments"))[1];
  if (!written || form !== "tried" || /^(String|Box)$/.test(to.name)) return [];
  const [title, cost] = [`Return any error, as \`${ANY_ERROR}\``, "callers cannot match on the error"];
  return [{ title, price: "behaviour", cost, edits: [replace(written, ANY_ERROR)] }];
}
