import type { Entry } from "../registry/entry";
import { prefixOf, type CodeRecord, type Place, type Registry } from "../registry/formats/registry";
import { headOf } from "./explanation";
import { locate, type Finding, type Rule } from "./finding";
import type { Use } from "./uses";

/** By code. A damaged declaration has no entry. */
export type Entries = ReadonlyMap<string, Entry>;

export function damageFindings(registry: Registry): Finding[] {
  return registry.files.flatMap((file) =>
    file.damage.map(({ code, message, ...stretch }) => ({
      code,
      rule: "damaged-entry",
      message,
      ...locate(file, stretch),
    })),
  );
}

/** Whether each code is registered once and explained once. */
export function lintDeclarations(registry: Registry, entries: Entries): Finding[] {
  const records = [...registry.records.values()];
  const listed = new Set(records.filter((record) => record.places.some(isListing)).map(({ code }) => prefixOf(code)));
  return records.flatMap((record) => {
    const { code, main, places } = record;
    const findings = duplicates(record);
    if (entries.get(code)?.status === "unexplained") {
      findings.push(findingAt(main, "no-explanation", `${code} has no long explanation.`));
    }
    if (main.declaration.form === "page" && listed.has(prefixOf(code)) && !places.some(isRegistration)) {
      findings.push(findingAt(main, "unlisted-page", `${code} has a page, but is not in the list of codes.`));
    }
    return findings;
  });
}

/** Says nothing of a prefix that no source file emits: its compiler is somewhere else. */
export function lintUses(registry: Registry, entries: Entries, uses: readonly Use[]): Finding[] {
  const emissions = uses.filter((use) => use.role === "emitted");
  const present = new Set(emissions.map((use) => prefixOf(use.code)));
  const used = new Set(uses.filter((use) => use.role !== "mentioned").map((use) => use.code));
  const findings: Finding[] = [];
  for (const { code, file, range } of emissions) {
    const record = registry.records.get(code);
    const status = entries.get(code)?.status;
    const related = record && { ...headOf(record.main), message: `The entry of ${code}` };
    if (!record || status === "removed") {
      const message = `${code} is used here, but ${record ? "its entry is commented out" : "is not registered"}.`;
      findings.push({ code, rule: "unregistered-code", message, file, range, related });
    } else if (status === "retired") {
      const message = `${code} is used here, but its entry says that it is no longer emitted.`;
      findings.push({ code, rule: "retired-but-emitted", message, file, range, related });
    }
  }
  for (const { code, main } of registry.records.values()) {
    const status = entries.get(code)?.status;
    if ((status === "active" || status === "unexplained") && present.has(prefixOf(code)) && !used.has(code)) {
      const message = `${code} is registered, but nothing emits it. Emit it, or mark it as retired.`;
      findings.push(findingAt(main, "never-emitted", message));
    }
  }
  return findings;
}

function duplicates({ code, places }: CodeRecord): Finding[] {
  const repeats = new Map<Place, Place>();
  for (const [first, ...others] of [places.filter(isRegistration), places.filter((place) => place.declaration.body)]) {
    for (const other of others) if (first) repeats.set(other, first);
  }
  return [...repeats].map(([repeat, first]) => {
    const related = { ...headOf(first), message: `The other definition of ${code}` };
    const name = related.file.split(/[\\/]/).slice(-2).join("/");
    const where = `line ${related.range.start.line + 1}${first.file === repeat.file ? "" : ` of ${name}`}`;
    return { ...findingAt(repeat, "duplicate-code", `${code} is defined twice: here, and on ${where}.`), related };
  });
}

/** A line of a list whose texts are pages. */
export function isListing({ declaration: { form } }: Place): boolean {
  return form === "included" || form === "paired" || form === "numbered";
}

function isRegistration({ file, declaration: { form } }: Place): boolean {
  return file.macros.length > 0 && form !== "removed";
}

function findingAt(place: Place, rule: Rule, message: string): Finding {
  return { code: place.declaration.code, rule, message, ...headOf(place) };
}
