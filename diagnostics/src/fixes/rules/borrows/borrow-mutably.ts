import { rootVariable } from "../../../syntax/bindings";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { changedPlace, MutableAccess } from "./mutable-access";

/** Something is changed through a shared reference or guard. */
export const borrowMutably = fixRule({
  name: "borrow-mutably",
  kinds: ["change-through-shared"],
  propose({ diagnosis, node, trees }) {
    if (/^(Rc|Arc|index|static)$/.test(diagnosis.through)) return [];
    const place = changedPlace(node);
    const { edits, declarations } = new MutableAccess(trees).place(place);
    const [first, ...more] = declarations;
    const name = quoted((rootVariable(place) ?? place).text);
    const common = { restates: true, confidence: "likely", edits } as const;
    if (!first)
      return [
        { title: `Borrow ${name} mutably`, cost: "no other borrow may be alive meanwhile", price: "free", ...common },
      ];
    const cost = `changes the declaration of \`${first}\`${more.length > 0 ? ` and ${more.length} more` : ""}`;
    return [
      {
        title: `Make ${name} a mutable reference in \`${first}\` and its callers`,
        cost,
        price: "signature",
        ...common,
      },
    ];
  },
});
