import { quotedIn } from "../evidence";
import type { Reader } from "../reader";

/** An `impl` lacks some of its trait's items. */
export interface MissingTraitItems {
  kind: "missing-trait-items";
  /** The compiler spells out the declaration, as code, for another crate's trait. */
  items: { name: string; declaration?: string }[];
}

export const missingTraitItems: Reader<MissingTraitItems> = {
  codes: ["E0046"],
  read(evidence) {
    const spelled = evidence.remarks(
      /^implement the missing item: `((?:[^`]*? )??(?:fn|type|const) (?!fn )(\w+)[^`]*)`/,
    );
    const items = quotedIn(evidence.message).map((name) => {
      const declaration = spelled.find(({ groups }) => groups[1] === name)?.groups[0];
      return { name, declaration: declaration?.replace(/ \{ todo!\(\) \}$| = (?!.*\{ todo).*$/, "") };
    });
    return { kind: "missing-trait-items", items };
  },
};
