import type { Span } from "../../compiler/problem";
import { spanOf } from "../../syntax/code-trees";
import { typeDefinition } from "../../syntax/items";
import { closest, descendants, field, isField } from "../../syntax/navigation";
import { inSourceOrder, type Evidence } from "../../diagnosis/evidence";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { called, quoted, type Scene } from "../scene";

/** Why a type is expected. */
export interface Expectation {
  /** "`greet` takes `&str`" */
  clause: string;
  place: Span;
  /** What has the other type, where that is not the code at the mismatch: "its body ends without a value". */
  instead?: string;
}

/** @param expected the type, quoted for a sentence */
type Finder = (scene: Scene, mismatch: Span, expected: string) => Expectation | undefined;

export const expectationOf: Finder = (...question) => {
  for (const find of [fromInference, fromParameter, fromReturnType, fromLabel, fromStatement, fromField]) {
    const expectation = find(...question);
    if (expectation) return expectation;
  }
  return undefined;
};

/** @param type quoted, or described: "an integer" */
export function hasType(type: string): string {
  return `${type.startsWith("`") ? "has type" : "is"} ${type}`;
}

export function isAboutTraitItem({ code, message }: Evidence): boolean {
  return code === "E0053" || code === "E0326" || message.endsWith("not compatible with trait");
}

const fromInference: Finder = ({ evidence, code }) => {
  const [cause, effect] = [
    evidence.find(/^this argument has type `(.+)`\.\.\./),
    evidence.find(/which causes `(.+)` to have type `(.+)`/),
  ];
  if (!cause || !effect) return undefined;
  const clause = `${quoted(code.snippet(cause.place), "an earlier argument")} gave \`${effect.groups[0]}\` the type \`${effect.groups[1]}\``;
  return { clause, place: cause.place };
};

const fromParameter: Finder = (scene, mismatch, expected) => {
  const { evidence, code } = scene;
  const call = evidence.find(/^arguments to this .+ are incorrect/)?.place;
  const place = call ?? (evidence.message.startsWith("arguments to this") ? evidence.primary : undefined);
  if (!place) return undefined;
  const callee = called(code.snippet(place)?.split("::").slice(-2).join("::"), "the function");
  const parameter = inSourceOrder(evidence.unlabelled()).find((clue) => /^(mut )?\w+\s*:/.test(code.text(clue.place)));
  const name = parameter && /(\w+)\s*:/.exec(code.text(parameter.place))?.[1];
  const isOnly = call !== undefined || evidence.unlabelled().length === evidence.all(/^expected .+, found /).length;
  return parameter && isOnly && code.callee(mismatch)
    ? {
        clause: `${callee} takes ${expected}${name === "_" || name === code.text(mismatch) ? "" : ` for \`${name}\``}`,
        place: parameter.place,
      }
    : { clause: `${callee} takes ${expected}`, place };
};

const fromReturnType: Finder = ({ evidence, code }, mismatch, expected) => {
  const returns = (place: Span): string => `${code.callable(place) ?? "the function"} has to return ${expected}`;
  if (evidence.find(/^implicitly returns `\(\)`/)) {
    const semicolon = evidence.find(/remove this semicolon|consider removing this semicolon/);
    const instead = semicolon
      ? `the \`;\` on line ${code.line(semicolon.place)} discards its last value`
      : "its body ends without a value";
    return { clause: returns(mismatch), place: mismatch, instead };
  }
  const declared = evidence.find(/^expected `.+` because of (?:this )?return type/);
  if (declared) return { clause: returns(declared.place), place: declared.place };
  const inferred = evidence.find(/^return type was inferred to be/);
  if (inferred && evidence.code === "E0271") {
    const type = quoted(code.snippet(mismatch), "the return type");
    return {
      clause: `${type} promises ${expected}`,
      place: mismatch,
      instead: `${quoted(code.snippet(inferred.place), "the value")} gives …`,
    };
  }
  const missing = evidence.find(
    /because of default return type|try adding a return type|a return type might be missing/,
  );
  if (!missing) return undefined;
  return {
    clause: `${code.callable(missing.place) ?? "the function"} declares no return type, which means \`()\``,
    place: missing.place,
  };
};

const fromLabel: Finder = ({ evidence, code, trees }, _mismatch, expected) => {
  const clauses: [RegExp, (place: Span) => string][] = [
    [
      /^expected due to this value/,
      (place) => `${quoted(code.binding(place), "the variable")} ${hasType(expected)} because of its first value`,
    ],
    [
      /^expected due to this parameter type/,
      (place) => `${quoted(code.parameter(place), "the parameter")} is declared as ${expected}`,
    ],
    [
      /^expected due to the type of this binding/,
      (place) => `${quoted(code.name(place) ?? code.snippet(place), "the variable")} ${hasType(expected)}`,
    ],
    [/^expected due to this(?: type)?$/, (place) => annotated(trees.nodeAt(place), expected)],
    [
      /^expected because of this$|^this is found to be of type|^this and all prior arms/,
      () => `${evidence.message.includes("`match`") ? "an earlier arm" : "the first branch"} gives ${expected}`,
    ],
    [
      /^expected because this is `/,
      (place) => `the other side, ${quoted(code.snippet(place), "on the left")}, ${hasType(expected)}`,
    ],
    [
      /^this expression has type `/,
      (place) => `${quoted(code.snippet(place), "the matched value")} ${hasType(expected)}`,
    ],
    [/^type in trait/, () => `the trait declares ${expected}`],
    [/^the expected closure/, () => "the type is that of an earlier closure"],
  ];
  for (const [pattern, clauseAt] of clauses) {
    const place = evidence.secondary(pattern)?.place;
    if (place) return { clause: clauseAt(place), place };
  }
  if (isAboutTraitItem(evidence)) return { clause: `the trait declares ${expected}`, place: evidence.primary };
  if (evidence.code !== "E0631") return undefined;
  const callee = closest(trees.nodeAt(evidence.primary), "call_expression") ? code.name(evidence.primary) : undefined;
  return {
    clause: `${called(callee, "the code here")} needs a function of the form ${expected}`,
    place: evidence.primary,
  };
};

function annotated(type: SyntaxNode | null, expected: string): string {
  const name = type?.parent?.type === "let_declaration" ? field(type.parent, "pattern") : null;
  if (name?.type !== "identifier") return `the annotation asks for ${expected}`;
  return `\`${name.text}\` is declared as ${expected}`;
}

const fromStatement: Finder = ({ trees }, mismatch, expected) => {
  const node = trees.nodeAt(mismatch);
  const keyword = node?.previousSibling;
  if (keyword && /^(if|while)$/.test(keyword.type) && isField(node, "condition") && expected === "`bool`") {
    return { clause: `\`${keyword.text}\` needs a \`bool\``, place: spanOf(keyword) };
  }
  const name = /^(const|static)_item$/.test(node?.parent?.type ?? "") ? field(node?.parent, "name") : null;
  if (!name || !isField(node, "value")) return undefined;
  return { clause: `\`${name.text}\` is declared as ${expected}`, place: spanOf(name) };
};

/** The compiler does not point at the field that a struct literal fills. */
const fromField: Finder = ({ code, trees }, mismatch, expected) => {
  const struct = code.structAround(mismatch);
  const node = struct ? trees.nodeAt(mismatch) : undefined;
  const initializer = closest(node, "field_initializer", "shorthand_field_initializer");
  const name = (field(initializer, "field") ?? initializer)?.text;
  if (!struct || !name) return undefined;
  const declaration = descendants(typeDefinition(trees, struct, node), "field_declaration").find(
    (each) => field(each, "name")?.text === name,
  );
  return (
    declaration && { clause: `the field \`${name}\` of \`${struct}\` has type ${expected}`, place: spanOf(declaration) }
  );
};
