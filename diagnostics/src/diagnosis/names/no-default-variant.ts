import type { Reader } from "../reader";

/** An enum derives `Default`, and no variant has `#[default]`. */
export const noDefaultVariant: Reader<{ kind: "no-default-variant" }> = {
  codes: ["E0665", null],
  read: ({ code, message }) => (code || message === "no default declared" ? { kind: "no-default-variant" } : undefined),
};
