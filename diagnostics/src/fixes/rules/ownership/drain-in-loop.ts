import { bindingOf, declarationOf, declaredType } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { keepOnly, replace } from "../../../syntax/edit-builders";
import { enclosingFunction, field } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { movesOf, variableOf } from "./moves";

/** A loop over `&mut items` consumes a part of each item, as when it joins their threads. */
export const drainInLoop: FixRule = {
  name: "drain-in-loop",
  codes: ["E0507"],
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      const loop = move.kind === "closure" ? null : declarationOf(variableOf(move.value));
      const source = loop?.type === "for_expression" ? field(loop, "value") : null;
      const call = asCall(source);
      const collection = /^iter(_mut)?$/.test(call?.name.text ?? "") ? call?.receiver : field(source, "value");
      if (!source || !collection || (!call && source.type !== "reference_expression")) return [];
      const name = quoted(collection.text);
      const cost = `${name} is empty afterwards`;
      if (collection.type === "identifier" && declaredType(bindingOf(collection))?.type !== "reference_type") {
        return [
          {
            title: `Let the loop consume ${name}`,
            cost: `${name} is gone afterwards`,
            price: "free",
            edits: keepOnly(source, collection),
          },
        ];
      }
      if (!/\bmut\b|_mut\(/.test(source.text)) return [];
      const isLastUse = field(enclosingFunction(source), "name")?.text === "drop";
      const edits = [replace(source, `${collection.text}.drain(..)`)];
      return [{ title: `Drain ${name} in the loop`, cost, price: isLastUse ? "free" : "behaviour", edits }];
    }),
};
