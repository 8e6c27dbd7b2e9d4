import path from "node:path";
import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { Failure } from "../../../system/failure";
import { displayName } from "../../../system/files";
import { isManifest } from "../../paths";
import type { TrialOptions } from "../../project";
import type { Mirror } from "../../trials/mirror";
import { Untriable, requireChangesSeen } from "../../trials/untriable";
import { againAfterCrash } from "../compiler-crash";
import { configuredPaths, parseTable } from "../layout/configuration";
import { CargoRefusal, causeOf, refusalOf } from "../output/cargo-failure";
import { manifestProblem } from "../output/manifest-problem";
import type { CargoReport } from "../output/report";
import type { CargoRequest } from "../run-cargo";
import type { SavedCheck } from "../saved-check";
import type { TrialTarget } from "./trial-target";

type Limits = Pick<TrialOptions, "signal" | "thread" | "isAwaited">;
type Build = (request: CargoRequest) => Promise<CargoReport>;

/** Runs cargo on the mirror as the check ran it on the project. */
export class MirrorCargo {
  constructor(
    private readonly saved: SavedCheck,
    private readonly target: TrialTarget,
  ) {}

  request(mirror: Mirror, { signal, thread, isAwaited }: Limits, args: readonly string[] = []): CargoRequest {
    const { request, slot, members } = this.saved.plan;
    const moved = configuredPaths(request.folder).map(
      ({ key, path: real }) => `${key}=${JSON.stringify(mirror.pathOf(real))}`,
    );
    return {
      ...request,
      manifest: mirror.pathOf(request.manifest),
      place: mirror.placeOf(members.root),
      target: slot.trialTarget,
      args: [...args, ...moved.flatMap((setting) => ["--config", setting])],
      env: { PWD: mirror.pathOf(request.folder), CARGO_NET_RETRY: "1" },
      signal,
      thread,
      lowPriority: !isAwaited,
    };
  }

  /** A manifest that cargo refuses is a problem of the report. Any other refusal is returned. */
  async build(mirror: Mirror, changed: Texts, limits: Limits, build: Build): Promise<CargoReport | CargoRefusal> {
    const files = [...changed.keys()];
    await this.target.prepare(this.saved, mirror, limits.signal);
    // A script that names a changed file may write it, which shows only when it runs.
    const scripts = this.saved.results.scripts.filter((script) => files.some((file) => script.names(file)));
    mirror.touch(scripts.map((script) => script.rootFile));
    let result: CargoReport | CargoRefusal;
    let overwritten: string[];
    try {
      result = await this.withDownloads(changed, (args) => {
        const request = this.request(mirror, limits, args);
        return againAfterCrash(request, () => build(request));
      });
    } finally {
      overwritten = mirror.restore();
    }
    if (overwritten[0]) throw this.overwrittenFailure(overwritten[0]);
    if (result instanceof CargoRefusal) return this.explain(result, mirror, changed);
    requireChangesSeen(
      result.targets.flatMap((target) => target.pathsRead),
      changed,
    );
    if (files.some(isManifest)) this.saved.plan.dependencies.remember(this.saved, changed, result.packages);
    return result;
  }

  /** Starts again with the project's surroundings and an empty target directory. False if the mirror has them already. */
  async startAfresh(mirror: Mirror): Promise<boolean> {
    if (!(await mirror.widen("surroundings"))) return false;
    this.target.clear(this.saved);
    return true;
  }

  /** Only a changed manifest may make cargo choose new packages, and it changes the mirror's Cargo.lock alone. */
  private async withDownloads(
    changed: Texts,
    build: (args: string[]) => Promise<CargoReport>,
  ): Promise<CargoReport | CargoRefusal> {
    const { user } = this.saved.plan.selector;
    const manifests = [...changed].filter(([file]) => isManifest(file));
    const locked = user.isLocked ? [] : ["--locked"];
    // If only cargo can read it, nobody has asked whether it adds a package.
    if (manifests.some(([, text]) => Object.keys(parseTable(text)).length === 0)) return build(locked).catch(refusalOf);
    if (user.isOffline) return build([]).catch(refusalOf);
    const [first, second] = manifests.length > 0 ? [[], ["--offline"]] : [["--offline"], locked];
    const result = await build(first).catch(refusalOf);
    if (!(result instanceof CargoRefusal && result.lacksNetwork)) return result;
    const again = await build(second).catch(refusalOf);
    return again instanceof CargoRefusal ? result : again;
  }

  private explain(refusal: CargoRefusal, mirror: Mirror, changed: Texts): CargoReport | CargoRefusal {
    const { sources, manifests, plan } = this.saved;
    const edited = [...changed.keys()].filter(isManifest);
    if (refusal.lacksNetwork && edited.length > 0)
      throw new Untriable(
        `This change needs a download, and cargo is offline or cannot reach the registry (${causeOf(refusal.text)}).`,
      );
    const place = { ...mirror.placeOf(plan.members.root), directory: plan.request.folder };
    const texts = { read: (file: string) => changed.get(file) ?? sources.read(file) };
    const problem = manifestProblem(refusal, place, texts, [...edited, ...manifests]);
    return problem ? { targets: [], scripts: [], packages: [], remarks: [problem] } : refusal;
  }

  private overwrittenFailure(file: string): Failure {
    const { results, plan } = this.saved;
    const script = results.scripts.find((other) => other.concerns(file)) ?? results.scripts[0];
    const writer = script ? `\`${displayName(plan.members.root, script.rootFile)}\`` : "the build";
    return new Failure(`\`${path.basename(file)}\` is written by ${writer}, so a change to it would not last.`);
  }
}
