import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { Dependencies, type ManifestTexts } from "../../../diagnostics/src/project/dependencies/dependencies";
import type { BuiltPackage, DependencyHost } from "../../../diagnostics/src/project/dependencies/host";
import type { Outline } from "../../../diagnostics/src/project/dependencies/outline/item";
import type { Members } from "../checks/cargo/layout/members";
import { canonicalPath } from "../system/files";
import { distinctPackages, withMembers } from "./built-packages";
import { lockedReleases } from "./lock-file";
import { cachedOutline, finished, readClean, readOutline } from "./outline-cache";
import { Releases } from "./releases";

const MOST_STATES = 32;
/** Of downloaded packages, those that stay in memory between checks. */
const MOST_HELD_ITEMS = 60_000;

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
  private readonly outlines = new Map<string, Outline>();
  private heldItems = 0;

  /** Keeps what a trial has built, for the fixes of the errors that it found. */
  remember(saved: SavedCheck, changed: Texts, built: readonly BuiltPackage[]): void {
    const key = keyOf(saved, { read: (file) => changed.get(file) ?? saved.sources.read(file) });
    const earlier = this.builtByManifests.get(key) ?? [];
    this.builtByManifests.delete(key);
    this.builtByManifests.set(key, distinctPackages([...earlier, ...built]));
    for (const oldest of [...this.builtByManifests.keys()].slice(0, -MOST_STATES)) this.builtByManifests.delete(oldest);
  }

  /** The index for each state of the manifests. Making one reads nothing. */
  on(saved: SavedCheck): (manifests: ManifestTexts) => Dependencies {
    if (this.heldItems > MOST_HELD_ITEMS) this.forgetOutlines();
    const states = new Map<string, { tried: unknown; dependencies: Dependencies }>();
    let host: DependencyHost | undefined;
    return (manifests) => {
      const key = keyOf(saved, manifests);
      const tried = key === keyOf(saved, saved.sources) ? undefined : this.builtByManifests.get(key);
      const known = states.get(key);
      if (known && known.tried === tried) return known.dependencies;
      const built = withMembers(tried ?? saved.results.packages, saved.plan.members.all);
      const dependencies = new Dependencies((host ??= this.hostFor(saved)), built, manifests);
      states.set(key, { tried, dependencies });
      return dependencies;
    };
  }

  /** Like `outline` of the host, with a pause after each file that has to be read. */
  *outlineOf(built: BuiltPackage): Generator<void, Outline> {
    const known = this.outlines.get(built.manifest);
    if (known) return known;
    const stored = yield* cachedOutline(built);
    let items: ReturnType<Outline["items"]> | undefined;
    const load = (): NonNullable<typeof items> => {
      const loaded = stored.items();
      this.heldItems += loaded.length;
      return loaded;
    };
    const outline = { ...stored, items: () => (items ??= load()) };
    this.outlines.set(built.manifest, outline);
    return outline;
  }

  private forgetOutlines(): void {
    this.outlines.clear();
    this.heldItems = 0;
  }

  private hostFor(saved: SavedCheck): DependencyHost {
    const { sources, plan } = saved;
    const { root, targets } = plan.members;
    const own = new Map<string, Outline>();
    const ownOutline = (built: BuiltPackage): Outline => {
      const outline = own.get(built.manifest) ?? finished(readOutline(built, (file) => sources.read(file)));
      own.set(built.manifest, outline);
      return outline;
    };
    return {
      workspace: canonicalPath(path.join(root, "Cargo.toml")),
      kindOfCrate: (file) => targets.find(({ rootFile }) => rootFile === file)?.kind,
      read: (file) => (sources.isEditable(file) ? sources.read(file) : readClean(file)),
      outline: (built) => (built.isOwn ? ownOutline(built) : finished(this.outlineOf(built))),
      locked: () => lockedReleases(sources.read(path.join(root, "Cargo.lock"))),
      release: (crate) => this.releases.of(crate),
    };
  }
}

function keyOf({ manifests }: SavedCheck, texts: ManifestTexts): string {
  return manifests.map((file) => texts.read(file)).join("\0");
}
