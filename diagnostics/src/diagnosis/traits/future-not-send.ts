import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";
import { lackOf } from "./bounds";

/** A future must be able to change threads, and holds a value that cannot. */
export interface FutureNotSend {
  kind: "future-not-send";
  /** The type that is not `Send` or not `Sync`: the value's, or one inside it. */
  type: Type;
  valueAt?: Span;
  /** Absent when the future captures the value, and does not make it. */
  awaitAt?: Span;
}

export const futureNotSend: Reader<FutureNotSend> = {
  codes: [null],
  read(evidence) {
    if (!/^(future|coroutine|generator) cannot be \w+ between threads safely/.test(evidence.message)) return undefined;
    const value = /^has type `(.+)` which is not `/;
    const type = lackOf(evidence)?.type ?? evidence.types(value)[0];
    const pause = evidence.find(/^await occurs here/)?.place;
    // Old compilers include the dot.
    const awaitAt = pause && { ...pause, start: Math.max(pause.start, pause.end - "await".length) };
    return type && { kind: "future-not-send", type, valueAt: evidence.find(value)?.place, awaitAt };
  },
};
