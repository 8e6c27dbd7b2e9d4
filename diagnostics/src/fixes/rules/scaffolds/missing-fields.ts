import { bindingNamed } from "../../../syntax/bindings";
import { baseTypeName, itemsNamed, typeDefinition } from "../../../syntax/items";
import { appendMembers, membersOf, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt, partsOf } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { UNFINISHED } from "./unfinished";

/** A struct that is built without some of its fields. */
export const missingFields: FixRule = {
  name: "missing-fields",
  codes: ["E0063"],
  propose({ problem, trees }) {
    const literal = closest(nodeAt(trees, problem.span), "struct_expression");
    const body = field(literal, "body");
    if (!literal || !body) return [];
    const given = partsOf(body).map((member) => (field(member, "field") ?? member).text);
    const definition =
      typeDefinition(trees, nameOf(literal), literal) ??
      itemsNamed(trees, baseTypeName(nameOf(literal)), ["enum_variant"], literal)[0];
    const declared = definition ? membersOf(definition).map(nameOf) : quotedIn(problem.message).slice(0, -1);
    const missing = declared.filter((name) => !given.includes(name));
    const listed = missing.length > 3 ? `the ${missing.length} missing fields` : `\`${missing.join("`, `")}\``;
    if (missing.length === 0) return [];
    const scaffold = {
      title: `Add ${listed} with \`todo!()\``,
      ...UNFINISHED,
      edits: appendMembers(
        body,
        missing.map((name) => `${name}: todo!()`),
        ",",
      ),
    };
    if (!missing.every((name) => bindingNamed(name, literal))) return [scaffold];
    const cost = "uses the variables with those names";
    return [{ title: `Fill in ${listed}`, price: "free", cost, edits: appendMembers(body, missing, ",") }, scaffold];
  },
};
