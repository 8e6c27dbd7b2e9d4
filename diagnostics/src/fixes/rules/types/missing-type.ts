import type { Span } from "../../../compiler/problem";
import { callsNamed, type Call } from "../../../syntax/calls";
import { evidentType } from "../../../syntax/places";
import { parseType } from "../../../syntax/type";
import { isScalar } from "../../../syntax/type-queries";
import { CHANGES_SIGNATURE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** The signature does not parse, so it is read as text: the name, and the parameters up to the error. */
const OPEN_SIGNATURE = /\bfn\s+(\w+)\s*(?:<[^<>]*>)?\(([^()]*)(\)\s*->\s*)?$/;
const LONGEST_SIGNATURE = 400;

/** A parameter or a `->` without its type, as in languages that infer them. */
export const missingType = fixRule({
  name: "missing-type",
  kinds: ["unexpected-token"],
  propose({ diagnosis: { at, expected, found }, trees }) {
    if (!/^(type|:)$/.test(expected[0] ?? "") || !/^[),{]$/.test(found)) return [];
    const before = trees.textOf({ ...at, start: Math.max(0, at.start - LONGEST_SIGNATURE), end: at.start });
    const [, name, parameters = "", arrow] = OPEN_SIGNATURE.exec(before) ?? [];
    if (!name) return [];
    const end = at.start - (before.length - before.trimEnd().length);
    const place = { file: at.file, start: end, end };
    return arrow ? ofResult(name, parameters, place) : ofParameter(callsNamed(trees, name), parameters, place);
  },
});

function ofParameter(calls: readonly Call[], parameters: string, place: Span): Proposal[] {
  const written = parameters.replace(/<[^<>]*>/g, "").split(",");
  const [, name, colon] = /(\w+)\s*(:?)\s*$/.exec(written.at(-1) ?? "") ?? [];
  if (!name || /^\p{Lu}|^str$/u.test(name) || isScalar(parseType(name))) return [];
  const index = written.filter((parameter) => !/\bself\b/.test(parameter)).length - 1;
  const passed = calls.flatMap(({ args }) => args[index] ?? []).flatMap((argument) => evidentType(argument) ?? []);
  return [...new Set(passed)].map((type) => ({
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
