import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A guard changes the value that its `match` is choosing by, or an index the value that it indexes. */
export interface ChangedInGuard {
  kind: "changed-in-guard";
  name: string;
  changer: "guard" | "index";
  heldAt: Span;
}

export const changedInGuard: Reader<ChangedInGuard> = {
  codes: ["E0510"],
  read(evidence) {
    const [held, name] = [evidence.find(/^value is immutable in (.+)/), evidence.named(/`(.+)`/)];
    const changer = held?.groups[0] === "match guard" ? "guard" : "index";
    return held && name ? { kind: "changed-in-guard", name, changer, heldAt: held.place } : undefined;
  },
};
