import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { Dependencies, type ManifestTexts } from "../../../diagnostics/src/project/dependencies/dependencies";
import type { BuiltPackage, DependencyHost } from "../../../diagnostics/src/project/dependencies/host";
import type { Members } from "../checks/cargo/layout/members";
import { periodicYield } from "../system/yielding";
import { canonicalPath } from "../system/files";
import { distinctPackages, withMembers } from "./built-packages";
import { HeldOutlines } from "./held-outlines";
import { lockedReleases } from "./lock-file";
import { finished, readClean } from "./outline-cache";
import { Releases } from "./releases";

const MOST_STATES = 32;

/** What the index takes from a check of the saved files. */
interface SavedCheck {
  sources: Sources;
  manifests: readonly string[];
  plan: { members: Members };
  results: { packages: readonly BuiltPackage[] };
}

/** What one project's checks and trials have shown of its dependencies. */
export class ProjectDependencies {
  readonly releases = new Releases();
  private readonly builtByManifests = new Map<string, readonly BuiltPackage[]>();
  private readonly outlines = new HeldOutlines();
  private readonly unprepared = new WeakSet<SavedCheck>();

  /** Keeps what a trial has built, for the fixes of the errors that it found. */
  remember(saved: SavedCheck, changed: Texts, built: readonly BuiltPackage[]): void {
    const key = keyOf(saved, { read: (file) => changed.get(file) ?? saved.sources.read(file) });
    const earlier = this.builtByManifests.get(key) ?? [];
    this.builtByManifests.delete(key);
    this.builtByManifests.set(key, distinctPackages([...earlier, ...built]));
    for (const oldest of [...this.builtByManifests.keys()].slice(0, -MOST_STATES)) this.builtByManifests.delete(oldest);
  }

  /** The index for each state of the manifests. Making one reads nothing. */
  on(saved: SavedCheck): (manifests: ManifestTexts) => Dependencies | undefined {
    this.outlines.startCheck();
    const states = new Map<string, { tried: unknown; dependencies: Dependencies }>();
    const byTexts = new WeakMap<ManifestTexts, string>();
    return (manifests) => {
      if (this.unprepared.has(saved)) return undefined;
      const key = byTexts.get(manifests) ?? keyOf(saved, manifests);
      byTexts.set(manifests, key);
      const isSaved = saved.manifests.every((file) => manifests.read(file) === saved.sources.read(file));
      const tried = isSaved ? undefined : this.builtByManifests.get(key);
      const known = states.get(key);
      if (known && known.tried === tried) return known.dependencies;
      const built = withMembers(tried ?? saved.results.packages, saved.plan.members.all);
      const dependencies = new Dependencies(this.hostFor(saved), built, manifests);
      states.set(key, { tried, dependencies });
      return dependencies;
    };
  }

  /**
   * Reads what the errors in these files may ask about, with pauses. Until it is done the check has no index, because a
   * question would read the source at once, and a hover must not wait for that.
   */
  async prepare(saved: SavedCheck, files: readonly string[], signal: AbortSignal): Promise<void> {
    const dependencies = saved.sources.dependencies?.(saved.sources);
    const users = new Set([...new Set(files)].flatMap((file) => dependencies?.packageAt(file) ?? []));
    const reached = new Set([...users].flatMap((user) => user.dependencies.flatMap((each) => each.package ?? [])));
    if (reached.size === 0) return;
    const pause = periodicYield();
    this.unprepared.add(saved);
    try {
      for (const library of reached) {
        const steps = this.outlines.of(library.built);
        do await pause();
        while (!signal.aborted && !steps.next().done);
        if (signal.aborted) return;
        for (const other of library.reexported) reached.add(other);
      }
    } finally {
      this.unprepared.delete(saved);
    }
  }

  private hostFor({ sources, plan }: SavedCheck): DependencyHost {
    const { root, targets } = plan.members;
    return {
      workspace: canonicalPath(path.join(root, "Cargo.toml")),
      kindOfCrate: (file) => targets.find(({ rootFile }) => rootFile === file)?.kind,
      read: (file) => (sources.isEditable(file) ? sources.read(file) : readClean(file)),
      outline: (built) => finished(this.outlines.of(built)),
      locked: () => lockedReleases(sources.read(path.join(root, "Cargo.lock"))),
      release: (crate) => this.releases.of(crate),
    };
  }
}

function keyOf({ manifests }: SavedCheck, texts: ManifestTexts): string {
  return manifests.map((file) => texts.read(file)).join("\0");
}
