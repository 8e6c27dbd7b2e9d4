import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A closure that may be called many times returns a borrow of what it captures. */
export interface CaptureEscapes {
  kind: "capture-escapes";
  capturedAt: Span;
  declaredAt?: Span;
}

export const captureEscapes: Reader<CaptureEscapes> = {
  codes: [null],
  read(evidence) {
    const captured = evidence.find(/^variable captured here/);
    const declaredAt = evidence.find(/^variable defined here/)?.place;
    return captured && { kind: "capture-escapes", capturedAt: captured.place, declaredAt };
  },
};
