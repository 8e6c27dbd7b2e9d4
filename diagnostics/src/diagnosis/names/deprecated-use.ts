import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";
import { placeOfName } from "./unknown-name";

/** A deprecated item is used, and the crate makes that an error. */
export interface DeprecatedUse {
  kind: "deprecated-use";
  name: string;
  nameAt?: Span;
  /** What the item's author wrote. It may be empty. */
  note: string;
}

export const deprecatedUse: Reader<DeprecatedUse> = {
  codes: ["deprecated"],
  read(evidence) {
    const [, name, note = ""] = /^use of deprecated [a-z ]+`(?:[^`]*::)?(\w+)`(?:: (.*))?/.exec(evidence.message) ?? [];
    return name ? { kind: "deprecated-use", name, nameAt: placeOfName(name, evidence), note } : undefined;
  },
};
