import { readSavedText } from "../disk-sources";
import type { Focus } from "../project";
import { filesReachedFrom } from "../source-references";
import { isLeaf, type Member, type Members, type Target } from "./layout/members";
import type { CheckedTarget } from "./output/checked-target";
import type { UserArguments } from "./user-arguments";

/** With fewer targets to leave out, the whole check is quick enough, and says more. */
export const MANY_TARGETS = 16;

/** What cargo is asked to check. */
export interface Selection {
  /** For each run of cargo, the arguments that choose packages and targets. */
  runs: string[][];
  /** Undefined for the whole project. */
  targets?: readonly Target[];
  /** Those that had to be switched on for it. */
  features?: readonly string[];
  /** Why a whole check takes less than usual. */
  remark?: string;
}

/** The arguments that choose these members. */
export function packageArguments(chosen: readonly Member[], members: Members): string[] {
  // `--package` would be ambiguous where a dependency has a member's name.
  const others = members.all.filter((member) => !chosen.includes(member));
  return ["--workspace", ...others.map(({ name }) => `--exclude=${name}`)];
}

/** The features that the target needs, and that are not on by default. */
export function missingFeatures({ member, requiredFeatures }: Target): string[] {
  const on = new Set(["default"]);
  for (const feature of on) for (const other of member.declared.features?.[feature] ?? []) on.add(other);
  return requiredFeatures.filter((feature) => !on.has(feature));
}

/** Chooses the targets that a change to some files can reach. */
export class Selector {
  private readonly reached = new Map<Target, ReadonlySet<string>>();

  /** @param taken the members of a whole check */
  constructor(
    private readonly members: Members,
    readonly taken: readonly Member[],
    readonly user: UserArguments,
  ) {}

  /** @param withTests false leaves the targets to cargo, which takes libraries and programs */
  whole(withTests = true, packages = this.taken): Selection {
    const { user, members } = this;
    const chosen = user.choosesPackages ? [] : packageArguments(packages, members);
    return { runs: [[...chosen, ...(withTests && !user.choosesTargets ? ["--all-targets"] : [])]] };
  }

  /**
   * Undefined when the whole project should be checked.
   * @param known what earlier checks showed
   */
  narrowed(focus: Focus, known: readonly CheckedTarget[]): Selection | undefined {
    const { targets } = this.members;
    const fewest = focus.isExclusive ? 1 : MANY_TARGETS;
    if (this.user.chooses || targets.length < fewest || focus.files.length === 0) return undefined;
    const found = this.readersOf(focus.files, known);
    const buildable = found?.filter((target) => missingFeatures(target).length === 0) ?? [];
    const readers = buildable.length === 0 && focus.isExclusive ? found : buildable;
    if (!readers?.length) return undefined;
    const features = [...new Set(readers.flatMap(missingFeatures))];
    const selection = readers.every(({ kind }) => isLeaf(kind))
      ? this.ofLeaves(readers, features)
      : this.ofPackages(readers, known);
    if (!selection || features.length > 0) return selection;
    const needed = this.members.withDependencies(readers.map((target) => target.member));
    const isSpared = (target: Target): boolean =>
      !selection.targets?.includes(target) && (isLeaf(target.kind) || !needed.includes(target.member));
    return targets.filter(isSpared).length >= fewest ? selection : undefined;
  }

  /** Undefined unless each file has a reader, and all readers are members' targets. */
  private readersOf(files: readonly string[], known: readonly CheckedTarget[]): Target[] | undefined {
    const checked = new Map(known.map((target) => [target.unit.rootFile, target]));
    const outsiders = known.filter(({ unit }) => !this.members.at(unit.directory));
    if (outsiders.some((target) => target.readsAny(files))) return undefined;
    const filesOf = (target: Target): ReadonlySet<string> =>
      checked.get(target.rootFile)?.files ?? this.reachedFrom(target);
    const read = this.members.targets.map((target) => ({ target, files: filesOf(target) }));
    const readers = files.map((file) => read.filter((entry) => entry.files.has(file)).map(({ target }) => target));
    return readers.every((found) => found.length > 0) ? [...new Set(readers.flat())] : undefined;
  }

  private reachedFrom(target: Target): ReadonlySet<string> {
    const files = this.reached.get(target) ?? filesReachedFrom(target.rootFile);
    this.reached.set(target, files);
    return files;
  }

  private ofLeaves(targets: readonly Target[], features: readonly string[]): Selection {
    const owners = [...new Set(targets.map((target) => target.member))];
    // With the packages of a whole check, dependencies get the same features, and so are built already.
    const keepsPackages = features.length === 0 && owners.every((owner) => this.taken.includes(owner));
    const hasNamesake = this.members.targets.some(
      (other) => !targets.includes(other) && targets.some((target) => isNamesake(target, other)),
    );
    const common = [
      ...packageArguments(keepsPackages && !hasNamesake ? this.taken : owners, this.members),
      ...targets.flatMap((target) => this.featureArguments(target)),
    ];
    const run = (chosen: readonly Target[]): string[] => [
      ...common,
      ...chosen.map(({ kind, name }) => `--${kind}=${name}`),
    ];
    // cargo has no flag for one program's tests, but this profile checks a program as a test.
    const withTests = targets.filter((target) => target.kind === "bin" && mayHaveTests(target));
    if (withTests.length === 0) return { runs: [run(targets)], targets, features };
    if (this.user.profile) return { runs: [[...run(targets), "--tests"]], targets, features };
    return { runs: [run(targets), [...run(withTests), "--profile=test"]], targets, features };
  }

  private featureArguments(target: Target): string[] {
    const { name, directory } = target.member;
    const needsPackage = (feature: string): boolean => directory !== this.members.root && !feature.includes("/");
    return missingFeatures(target).map((feature) => `--features=${needsPackage(feature) ? `${name}/` : ""}${feature}`);
  }

  private ofPackages(readers: readonly Target[], known: readonly CheckedTarget[]): Selection | undefined {
    const { members } = this;
    const reached = members.withDependents(readers.map(({ member }) => member.directory));
    const chosen = reached.filter(
      (member) => this.taken.includes(member) || readers.some((target) => target.member === member),
    );
    if (chosen.length === this.taken.length && chosen.every((member) => this.taken.includes(member))) return undefined;
    // Fewer packages may ask less of a dependency, which would then be built a second time.
    const [asked, askedByAll] = [requestsOf(members.withDependencies(chosen)), requestsOf(this.taken)];
    const buildsNothingNew = asked.size === 0 || asked.size === askedByAll.size;
    const broken = known.filter(
      (target) => target.hasErrors && !chosen.some(({ directory }) => directory === target.unit.directory),
    );
    if (!buildsNothingNew && broken.length < MANY_TARGETS) return undefined;
    return {
      runs: [[...packageArguments(chosen, members), "--all-targets"]],
      targets: chosen.flatMap((member) => member.targets),
    };
  }
}

function isNamesake(one: Target, other: Target): boolean {
  return one.name === other.name && one.kind === other.kind;
}

function mayHaveTests({ rootFile }: Target): boolean {
  return [...filesReachedFrom(rootFile)].some((file) => /test\s*[\](),]/.test(readSavedText(file) ?? ""));
}

/** What these members ask of packages that are not their own. */
function requestsOf(members: readonly Member[]): Set<string> {
  const dependencies = members.flatMap((member) => member.declared.dependencies).filter(({ path }) => !path);
  return new Set(
    dependencies.map(({ name, features, uses_default_features }) => `${name} ${features} ${uses_default_features}`),
  );
}
