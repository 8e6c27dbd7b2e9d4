import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { errorsOf, type Problem } from "../../diagnostics/src/compiler/problem";
import { openProject } from "../../server/src/checks/locate-project";
import type { CheckSettings } from "../../server/src/checks/project";
import { DEFAULT_SETTINGS } from "../../server/src/workspace/settings";
import { script } from "./fake-tools";
import { readText, temporaryFolder } from "./project";

/** Checks a project in this process, with a cache of its own. `entry` is its Cargo.toml, or a lone file. */
export async function checkedProject(
  folder: string,
  check: Partial<CheckSettings["check"]> = {},
  entry = "Cargo.toml",
) {
  vi.stubEnv("ERRATA_CACHE_DIR", temporaryFolder());
  const settings = { ...DEFAULT_SETTINGS, check: { ...DEFAULT_SETTINGS.check, ...check } };
  const project = await openProject(path.join(folder, entry), settings);
  onTestFinished(() => {
    project.dispose();
    vi.unstubAllEnvs();
  });
  const texts = (files: Record<string, string>) =>
    new Map(Object.entries(files).map(([name, text]) => [path.join(folder, name), text]));
  return { project, check: await project.check(), texts };
}

export function codesOf(problems: readonly Problem[]) {
  return errorsOf(problems).map(({ code, message }) => code ?? message);
}

/** Wraps the real compiler, and records each crate that it compiles: `name`, `name test`, or either with ` replayed` or ` mirrored`. */
export function recordingRustc() {
  const log = path.join(temporaryFolder({ log: "" }), "log");
  const wrapper = script(
    "wrapper",
    `case "$*" in *" --test "*) as=" test";; esac
case "$*" in *"/replay "*) by=" replayed";; *"/trials-"*) by=" mirrored";; esac
case "$2 $3" in "--crate-name ___") ;; --crate-name*) echo "$3$as$by" >> '${log}';; esac
exec "$@"`,
  );
  let seen = 0;
  return {
    env: { RUSTC_WRAPPER: wrapper },
    /** Sorted, since the last call. */
    runs() {
      const all = readText(log).split("\n").filter(Boolean);
      const fresh = all.slice(seen);
      seen = all.length;
      return fresh.sort();
    },
  };
}
