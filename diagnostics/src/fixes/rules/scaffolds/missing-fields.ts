import { bindingNamed } from "../../../syntax/bindings";
import { baseTypeName, itemsNamed, typeDefinition } from "../../../syntax/items";
import { appendMembers, membersOf, nameOf } from "../../../syntax/members";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";

/** A struct that is built without some of its fields. */
export const missingFields = fixRule({
  name: "missing-fields",
  kinds: ["missing-fields"],
  propose({ diagnosis, node, trees }) {
    const literal = closest(node, "struct_expression");
    const [body, name] = [field(literal, "body"), baseTypeName(nameOf(literal))];
    const given = partsOf(body).map((member) => (field(member, "field") ?? member).text);
    const definition = typeDefinition(trees, name, node) ?? itemsNamed(trees, name, ["enum_variant"], node)[0];
    const missing = (definition ? membersOf(definition).map(nameOf) : diagnosis.names).filter(
      (each) => !given.includes(each),
    );
    if (!body || missing.length === 0) return [];
    const listed = missing.length > 3 ? `the ${missing.length} missing fields` : `\`${missing.join("`, `")}\``;
    const stubs = missing.map((each) => `${each}: todo!()`);
    const scaffold = { title: `Add ${listed} with \`todo!()\``, ...UNFINISHED, edits: appendMembers(body, stubs, ",") };
    if (!missing.every((each) => bindingNamed(each, node))) return [scaffold];
    const [cost, doubt] = [
      "uses the variables with those names",
      "only their names say that these variables are meant",
    ];
    return [
      { title: `Fill in ${listed}`, price: "free", cost, doubt, edits: appendMembers(body, missing, ",") },
      scaffold,
    ];
  },
});
