import type { Span } from "../../compiler/problem";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Origin } from "../../diagnosis/types/type-mismatch";
import { parametersTaking } from "../../syntax/calls";
import { spanOf } from "../../syntax/code-trees";
import { fieldTaking, nameOf } from "../../syntax/members";
import { contains, field, isField, nodeAt } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { shortType } from "../../syntax/type-names";
import { called, quoted, type Scene } from "../scene";
import { hasType, type Expectation } from "./contrast";

type Facts = DiagnosisOf<"type-mismatch">;

/** @param expected the type, quoted for a sentence */
export function expectationOf(scene: Scene, diagnosis: Facts, expected: string): Expectation | undefined {
  for (const origin of diagnosis.origins) {
    if (origin.reason === "callee") return fromParameter(scene, diagnosis, origin.at, expected);
    const clause = clauseFor(scene, diagnosis, origin, expected);
    if (clause) return { clause, place: origin.at };
  }
  return fromCode(scene, scene.trees.nodeAt(diagnosis.mismatches[0].at), expected);
}

export function returns({ code }: Scene, place: Span, expected: string): string {
  return `${code.callable(place) ?? "the function"} has to return ${expected}`;
}

function clauseFor(scene: Scene, { inferred }: Facts, { reason, at }: Origin, expected: string): string | undefined {
  const { code, trees } = scene;
  switch (reason) {
    case "earlier-argument":
      return (
        inferred &&
        `${quoted(code.snippet(at), "an earlier argument")} gave \`${inferred.name}\` the type \`${shortType(inferred.type)}\``
      );
    case "return-type":
      return returns(scene, at, expected);
    case "no-return-type":
      return `${code.callable(at) ?? "the function"} declares no return type, which means \`()\``;
    case "first-value":
      return `${quoted(code.binding(at), "the variable")} ${hasType(expected)} because of its first value`;
    case "parameter-type":
      return `${quoted(code.parameter(at), "the parameter")} is declared as ${expected}`;
    case "binding":
      return `${quoted(code.name(at) ?? code.snippet(at), "the variable")} ${hasType(expected)}`;
    case "annotation": {
      const holder = trees.nodeAt(at)?.parent;
      const name = holder?.type === "let_declaration" ? field(holder, "pattern") : null;
      return name?.type === "identifier"
        ? `\`${name.text}\` is declared as ${expected}`
        : `the annotation asks for ${expected}`;
    }
    case "earlier-branch":
      return `the first branch gives ${expected}`;
    case "earlier-arm":
      return `an earlier arm gives ${expected}`;
    case "other-operand":
      return `the other side, ${quoted(code.snippet(at), "on the left")}, ${hasType(expected)}`;
    case "matched-value":
      return `${quoted(code.snippet(at), "the matched value")} ${hasType(expected)}`;
    case "earlier-closure":
      return "the type is that of an earlier closure";
    default:
      return undefined;
  }
}

function fromParameter(
  { code, trees }: Scene,
  { mismatches: [{ at }], calleeAt }: Facts,
  call: Span,
  expected: string,
): Expectation {
  const takes = `${called(code.snippet(call)?.split("::").slice(-2).join("::"), "the function")} takes ${expected}`;
  const definition = nodeAt(trees, calleeAt)?.parent;
  const parameter = parametersTaking(trees, trees.nodeAt(at)).find((each) => contains(definition, each));
  if (!parameter) return { clause: takes, place: call };
  const name = code.parameter(spanOf(parameter));
  const isWorthNaming = name && name !== "_" && name !== code.text(at);
  return { clause: isWorthNaming ? `${takes} for \`${name}\`` : takes, place: spanOf(parameter) };
}

/** The compiler does not point at a condition's keyword, a constant's name, or the field that a struct literal fills. */
function fromCode({ trees }: Scene, value: SyntaxNode | null, expected: string): Expectation | undefined {
  const [keyword, name] = [value?.previousSibling, field(value?.parent, "name")];
  if (keyword && /^(if|while)$/.test(keyword.type) && isField(value, "condition") && expected === "`bool`")
    return { clause: `\`${keyword.text}\` needs a \`bool\``, place: spanOf(keyword) };
  if (name && /^(const|static)_item$/.test(value?.parent?.type ?? "") && isField(value, "value"))
    return { clause: `\`${name.text}\` is declared as ${expected}`, place: spanOf(name) };
  const declaration = fieldTaking(trees, value);
  if (!declaration) return undefined;
  const clause = `the field \`${nameOf(declaration)}\` of \`${nameOf(declaration.parent?.parent)}\` has type ${expected}`;
  return { clause, place: spanOf(declaration) };
}
