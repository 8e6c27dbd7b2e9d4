import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";
import { lackOf } from "../traits/bounds";

/** A future must be able to change threads, and holds a value that cannot. */
export interface FutureNotSend {
  kind: "future-not-send";
  /** The type that lacks the trait: the value's, or one inside it. */
  type: Type;
  lacks: "Send" | "Sync";
  value?: { type: Type; at: Span };
  /** Absent when the future captures the value, and does not make it. */
  awaitAt?: Span;
  /** The function whose bound asks for `Send`. */
  demandedBy?: string;
}

const VALUE = /^has type `(.+?)` which is not `/;

export const futureNotSend: Reader<FutureNotSend> = {
  codes: [null],
  read(evidence) {
    if (!/^(future|coroutine|generator) cannot be \w+ between threads safely/.test(evidence.message)) return undefined;
    const [lack, [held]] = [lackOf(evidence), evidence.types(VALUE)];
    const across = evidence.find(/ as this value is used across an await/)?.place;
    const captured = evidence.find(/^captured value is not `/)?.place;
    const place = evidence.find(VALUE)?.place ?? captured ?? (across && evidence.drawnPlace("has type `", across.file));
    const type = lack?.type ?? held;
    const pause = evidence.find(/^await occurs here/)?.place ?? across;
    return (
      type && {
        kind: "future-not-send",
        type,
        lacks: lack?.trait.name === "Sync" ? "Sync" : "Send",
        value: held && place && { type: held, at: place },
        // Old compilers include the dot.
        awaitAt: pause && { ...pause, start: Math.max(pause.start, pause.end - "await".length) },
        demandedBy: evidence.said(/^required by a bound in `(?:.+::)?(.+)`/)?.groups[0],
      }
    );
  },
};
