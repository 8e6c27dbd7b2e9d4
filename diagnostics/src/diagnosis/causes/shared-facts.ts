import type { Span } from "../../compiler/problem";
import type { Outlines } from "../../project/changes/outline";
import type { Type } from "../../syntax/type";
import { pointee, withoutReferences } from "../../syntax/type-queries";
import type { Diagnosis, DiagnosisOf } from "../diagnosis";

/** What several errors can have in common, where no change explains them. */
export type Fault =
  | { kind: "missing-import"; name: string }
  | { kind: "missing-name"; name: string; owner?: string }
  | { kind: "private-item"; name: string }
  | { kind: "unmet-bound"; type: string; trait: string }
  | { kind: "wrong-calls"; calleeAt: Span }
  | { kind: "missing-members"; names: string[] };

/** Errors with the same fault and the same scope are mended by one decision. */
export interface SharedFact {
  fault: Fault;
  scope?: string;
}

export function sharedFactOf(diagnosis: Diagnosis, outlines: Outlines): SharedFact | undefined {
  switch (diagnosis.kind) {
    case "unknown-name":
      return ofName(diagnosis, outlines);
    case "private-item":
      return { fault: { kind: "private-item", name: diagnosis.names[0] ?? "" }, scope: placesText(diagnosis) };
    case "unmet-bound":
    case "wrong-operands": {
      const type = withoutReferences(diagnosis.type).text;
      // `T` is another type in each function.
      const isParameter = /^\p{Lu}\d?$/u.test(type) && outlines.named(type).length === 0;
      const scope = isParameter ? scopeOf(diagnosis.typeAt ?? diagnosis.at, outlines) : undefined;
      return { fault: { kind: "unmet-bound", type, trait: diagnosis.trait.text }, scope };
    }
    case "wrong-arguments":
      return ofCall(diagnosis.calleeAt, String(diagnosis.given));
    case "type-mismatch":
      return ofCall(
        diagnosis.calleeAt,
        [...new Set(diagnosis.mismatches.map(({ expected }) => expected.text))].sort().join(),
      );
    case "missing-fields":
      return { fault: { kind: "missing-members", names: diagnosis.names }, scope: diagnosis.problem.message };
    case "missing-trait-items":
      return { fault: { kind: "missing-members", names: diagnosis.items.map(({ name }) => name) } };
    case "missing-arms": {
      const names = diagnosis.patterns?.map((pattern) => pattern.replace(/^&(mut )?/, ""));
      return names?.every((name) => name.includes("::")) ? { fault: { kind: "missing-members", names } } : undefined;
    }
    default:
      return undefined;
  }
}

function ofName(diagnosis: DiagnosisOf<"unknown-name">, outlines: Outlines): SharedFact {
  const { name, namespace, owner, provider, importable, at } = diagnosis;
  const isImport = provider?.is === "not-imported" || (importable.length > 0 && !owner && namespace !== "import");
  if (isImport) {
    const scope = `${at.file} ${outlines.moduleAt(at).path.join("::")}`;
    return { fault: { kind: "missing-import", name: provider?.trait.name ?? name }, scope };
  }
  if (owner && ["field", "method", "variant", "associated-item"].includes(namespace))
    return { fault: { kind: "missing-name", name, owner: innerType(owner).name } };
  const isCalled = /^\s*(\(|::<)/.test(outlines.sources.read(at.file)?.slice(at.end, at.end + 20) ?? "");
  const isLocal = (namespace === "value" && !owner && !isCalled && /^[\p{Ll}_]/u.test(name)) || /^\p{Lu}$/u.test(name);
  return { fault: { kind: "missing-name", name }, scope: isLocal ? scopeOf(at, outlines) : undefined };
}

/** `Date` for `&Box<Date>`. */
export function innerType(type: Type): Type {
  const inner = pointee(withoutReferences(type));
  return inner ? innerType(inner) : withoutReferences(type);
}

function ofCall(calleeAt: Span | undefined, scope: string): SharedFact | undefined {
  return calleeAt && { fault: { kind: "wrong-calls", calleeAt }, scope };
}

function scopeOf(place: Span, outlines: Outlines): string {
  return `${place.file} ${outlines.around(place)[0]?.at.start}`;
}

function placesText({ owner, definedAt }: DiagnosisOf<"private-item">): string {
  return owner?.name ?? JSON.stringify(definedAt);
}
