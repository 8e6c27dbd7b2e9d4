import { normalizeCode } from "./codes";

export interface LintHelp {
  lints: { name: string; level: string; meaning: string }[];
  /** The group `warnings` has a description in place of members. */
  groups: { name: string; members: string[]; meaning?: string }[];
}

/** Reads the tables that `-W help` prints, from rustc, Clippy or rustdoc. */
export function parseLintHelp(output: string): LintHelp {
  const help: LintHelp = { lints: [], groups: [] };
  let table: "checks" | "groups" | undefined;
  for (const line of output.split("\n")) {
    if (/^\S/.test(line) && !line.includes("  ")) {
      table = (["checks", "groups"] as const).find((name) => line.startsWith(`Lint ${name}`));
      continue;
    }
    const [first = "", ...rest] = line.trim().split(/\s+/);
    const name = normalizeCode(first);
    if (!name || name === "name" || rest.length === 0) continue;
    if (table === "checks") help.lints.push({ name, level: rest[0] ?? "", meaning: rest.slice(1).join(" ") });
    if (table !== "groups") continue;
    const isList = rest.slice(0, -1).every((word) => word.endsWith(","));
    const members = isList ? rest.flatMap((word) => normalizeCode(word.replace(/,$/, "")) ?? []) : [];
    help.groups.push({ name, members, ...(isList ? {} : { meaning: rest.join(" ") }) });
  }
  return help;
}
