import type { Kind } from "../../../../diagnostics/src/diagnosis/diagnosis";

/** A library whose first error is of its kind. `differs` names each fact that Rust 1.63 gives otherwise, and says why. */
export type Program = string | { source: string; differs: Record<string, string> };

export type Programs = Partial<Record<Kind, Program | Program[]>>;
