import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { bindingOf } from "../../../syntax/bindings";
import { escapePattern, rootsMentioning } from "../../../syntax/items";
import { descendants, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { withoutReferences } from "../../../syntax/type-queries";
import type { Doubt } from "../revision";

type Mismatch = DiagnosisOf<"type-mismatch">["mismatches"][number];

const OPERATIONS = /^((binary|assignment|unary|reference|parenthesized)_expression|compound_assignment_expr)$/;

/** A value that goes by its position is adapted, while another position has the very type that is wanted. */
export const otherPosition: Doubt = ({ cause, before, change }) => {
  if (cause?.diagnosis.kind !== "type-mismatch" || change.added.length + change.removed.length === 0) return undefined;
  const { mismatches } = cause.diagnosis;
  const areCrossed = (one: Mismatch, other: Mismatch): boolean =>
    one !== other && one.expected.text === other.found.text && one.found.text === other.expected.text;
  if (mismatches.some((one) => mismatches.some((other) => areCrossed(one, other))))
    return "two arguments have each other's types, and may be in each other's places";
  for (const mismatch of mismatches) {
    const site = before.nodeAt(mismatch.at);
    const holder = site && operandsAround(site).some(goesByPosition) ? holderOfBoth(mismatch, before, site) : undefined;
    if (holder) return `\`${holder}\` has a field of each of these types, and the other position may be meant`;
  }
  return undefined;
};

function operandsAround(node: SyntaxNode): SyntaxNode[] {
  const operands = (whole: SyntaxNode): SyntaxNode[] =>
    OPERATIONS.test(whole.type) ? partsOf(whole).flatMap(operands) : [whole];
  return operands(node.parent && OPERATIONS.test(node.parent.type) ? node.parent : node);
}

function goesByPosition(value: SyntaxNode): boolean {
  if (value.type === "field_expression") return field(value, "field")?.type === "integer_literal";
  const binding = bindingOf(value);
  const pattern = /^(ref|mut)_pattern$/.test(binding?.parent?.type ?? "") ? binding?.parent?.parent : binding?.parent;
  return pattern?.type === "tuple_struct_pattern" && partsOf(pattern).length > 2;
}

/** The name of a tuple struct or variant that has both types. */
function holderOfBoth({ expected, found }: Mismatch, trees: SyntaxTrees, near: SyntaxNode): string | undefined {
  const plain = (type: string): string =>
    withoutReferences(parseType(type)).text.replace(/<('\w+,? ?)+>|'\w+,? ?|\b\w+::/g, "");
  const wanted = [expected, found].map(({ text }) => plain(text));
  if (wanted[0] === wanted[1]) return undefined;
  const list = rootsMentioning(trees, new RegExp(escapePattern(withoutReferences(found).name)), near)
    .flatMap((root) => descendants(root, "ordered_field_declaration_list"))
    .find((fields) => {
      const types = fields.childrenForFieldName("type").map(({ text }) => plain(text));
      return wanted.every((type) => types.includes(type));
    });
  return field(list?.parent, "name")?.text;
}
