import type { Span } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { rootsMentioning } from "../../../syntax/items";
import { descendants } from "../../../syntax/navigation";
import { evidentType } from "../../../syntax/places";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { CHANGES_SIGNATURE } from "./costs";

/** The signature does not parse, so it is read as text: the name, and the parameters up to the error. */
const OPEN_SIGNATURE = /\bfn\s+(\w+)\s*(?:<[^<>]*>)?\(([^()]*)(\)\s*->\s*)?$/;
const LONGEST_SIGNATURE = 400;

/** A parameter or a `->` without its type, as in languages that infer them. */
export const missingType: FixRule = {
  name: "missing-type",
  codes: [null],
  propose({ problem: { span, message }, trees }) {
    if (!span || !/^expected (type, found `[),{]`|one of `:`.*, found `[),]`)/.test(message)) return [];
    const before = trees.sources.read(span.file)?.slice(Math.max(0, span.start - LONGEST_SIGNATURE), span.start) ?? "";
    const [, name, parameters = "", arrow] = OPEN_SIGNATURE.exec(before) ?? [];
    if (!name) return [];
    const end = span.start - (before.length - before.trimEnd().length);
    const place = { file: span.file, start: end, end };
    return arrow ? ofResult(name, parameters, place) : ofParameter(name, parameters, place, trees);
  },
};

function ofParameter(callee: string, parameters: string, place: Span, trees: SyntaxTrees): Proposal[] {
  const written = parameters.replace(/<[^<>]*>/g, "").split(",");
  const [, name, colon] = /(\w+)\s*(:?)\s*$/.exec(written.at(-1) ?? "") ?? [];
  if (!name || /^\p{Lu}|^([iuf]\d+|[iu]size|bool|char|str)$/u.test(name)) return [];
  const index = written.filter((parameter) => !/\bself\b/.test(parameter)).length - 1;
  const passed = rootsMentioning(trees, callee)
    .flatMap((root) => descendants(root, "call_expression"))
    .flatMap((node) => (asCall(node)?.name.text === callee ? (asCall(node)?.args[index] ?? []) : []));
  return [...new Set(passed.flatMap((argument) => evidentType(argument) ?? []))].map((type) => ({
    title: `Declare \`${name}\` as \`${type}\``,
    price: "signature",
    cost: "takes the type of what its callers pass",
    edits: [{ ...place, text: `${colon ? "" : ":"} ${type}` }],
  }));
}

/** If the guess is wrong, the compiler's next error names the right type. */
function ofResult(name: string, parameters: string, place: Span): Proposal[] {
  const types = Array.from(parameters.matchAll(/:\s*([\w<>&[\]]+)\s*(?:,|$)/g), ([, type = ""]) => type);
  return [...new Set([...types, "bool", "i32", "String"])].map((type) => ({
    title: `Make \`${name}\` return \`${type}\``,
    ...CHANGES_SIGNATURE,
    edits: [{ ...place, text: ` ${type}` }],
  }));
}
