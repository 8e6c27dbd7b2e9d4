import { applyEdits } from "../../../compiler/edits";
import { LineIndex } from "../../../compiler/positions";
import { baseNameOf } from "../../../project/changes/paths";
import { dependenciesOf } from "../../../project/dependencies/dependencies";
import type { Package } from "../../../project/dependencies/package";
import { readManifest } from "../../../project/manifest/manifest";
import type { Doubt } from "../revision";

interface SilentChange {
  edition: number;
  code: RegExp;
  /** It matters only where something happens when a value is dropped. */
  needsDestructor?: true;
  effect: string;
}

const GUARD = String.raw`\.(?:lock|try_lock|borrow|borrow_mut|read|write)\(\)`;

/** Code that compiles in both editions, and does something else. All other differences are errors, which the trial finds. */
const SILENT_CHANGES: readonly SilentChange[] = [
  {
    edition: 2021,
    code: /\b(?:(?:panic|unreachable)!\(|(?:debug_)?assert!\([^;"]*,)\s*"[^"]*[{}][^"]*"\s*,?\s*\)/,
    effect: "the braces in a panic's message are filled in",
  },
  { edition: 2021, code: /\]\s*\.into_iter\(\)/, effect: "an array's `into_iter()` gives values, not references" },
  {
    edition: 2021,
    code: /\bmove \|[^|]*\|[^;]*\b\w+\.\w+\b(?!\s*(\(|::))|\|[^|]*\|\s*\{?\s*let _ = /,
    needsDestructor: true,
    effect: "a closure takes only the fields that it uses, so the rest are dropped at another time",
  },
  { edition: 2021, code: /\$\w+:pat\)?\s*\|/, effect: "a macro's `:pat` takes `a | b` whole" },
  {
    edition: 2024,
    code: new RegExp(String.raw`\bif let [^{;]*${GUARD}[^{;]*\{[^]*?\}\s*else\b`),
    effect: "`if let` releases its guard before the `else`",
  },
  {
    edition: 2024,
    code: /\bif let [^{;]*=[^{;]*\)[.?][^{;]*\{[^]*?\}\s*else\b|;\s*[\w:]+\([^;{}]*\)\.[^;{}]*\}/,
    needsDestructor: true,
    effect: "temporary values in an `if let` or at the end of a block are dropped earlier",
  },
  {
    edition: 2024,
    code: /\bBox<\[[^]*\.into_iter\(\)/,
    effect: "a boxed slice's `into_iter()` gives values, not references",
  },
];

/** A later edition reads some code otherwise, without a word. */
export const newerEdition: Doubt = ({ manifestEdits, before: { sources } }) => {
  const dependencies = manifestEdits.length > 0 ? dependenciesOf(sources) : undefined;
  if (!dependencies) return undefined;
  const changed = applyEdits((file) => sources.read(file), manifestEdits);
  const after = (file: string): ReturnType<typeof readManifest> =>
    readManifest(changed.get(file) ?? sources.read(file));
  const editionAfter = ({ built }: Package): number => {
    const { edition } = after(built.manifest);
    return (edition === "inherited" ? after(dependencies.host.workspace).workspace?.edition : edition) ?? 2015;
  };
  for (const member of dependencies.packages.filter(({ built }) => built.isOwn)) {
    const [was, now] = [dependencies.editionOf(member), editionAfter(member)];
    const files = now > was ? sources.files().filter((file) => dependencies.packageAt(file) === member) : [];
    const hasDestructor = files.some((file) => /\bDrop for\b/.test(sources.read(file) ?? ""));
    const changes = SILENT_CHANGES.filter(
      (each) => was < each.edition && each.edition <= now && (hasDestructor || !each.needsDestructor),
    );
    for (const { edition, code, effect } of changes)
      for (const file of files) {
        const text = sources.read(file) ?? "";
        const at = text.search(code);
        if (at >= 0)
          return `from edition ${edition} on ${effect}, as at ${baseNameOf(file)}:${new LineIndex(text).positionAt(at).line + 1}`;
      }
  }
  return undefined;
};
