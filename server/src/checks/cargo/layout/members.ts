import path from "node:path";
import { canonicalPath, isWithin, stampOf } from "../../../system/files";
import type { Metadata, MetadataPackage } from "./metadata";

const KINDS = ["bin", "test", "example", "bench", "custom-build", "proc-macro"] as const;
export type TargetKind = (typeof KINDS)[number] | "lib";

export function kindOf(kinds: readonly string[]): TargetKind {
  return KINDS.find((kind) => kinds.includes(kind)) ?? "lib";
}

/** No other crate can use a target of this kind. */
export function isLeaf(kind: TargetKind): boolean {
  return kind === "bin" || kind === "test" || kind === "example" || kind === "bench";
}

export interface Target {
  member: Member;
  name: string;
  kind: TargetKind;
  rootFile: string;
  requiredFeatures: readonly string[];
}

export interface Member {
  name: string;
  directory: string;
  targets: Target[];
  /** The folders of the path dependencies that it names. */
  uses: string[];
  /** Whether a plain `cargo check` takes it. */
  isDefault: boolean;
  declared: MetadataPackage;
}

export function packageDirectory(manifest: string): string {
  return canonicalPath(path.dirname(manifest));
}

/** A workspace's packages, with canonical paths. */
export class Members {
  readonly root: string;
  readonly all: readonly Member[];
  readonly targets: readonly Target[];
  private readonly stamp: string;

  constructor(readonly metadata: Metadata) {
    this.root = canonicalPath(metadata.workspace_root);
    this.all = metadata.packages.map((declared) => memberOf(declared, metadata));
    this.targets = this.all.flatMap((member) => member.targets);
    this.stamp = this.stampNow();
  }

  /** False once a manifest has changed, or a folder in which cargo finds members or targets. */
  get isCurrent(): boolean {
    return this.stamp === this.stampNow();
  }

  /** The members' folders, and those of the path dependencies that they name. */
  get directories(): string[] {
    return [...new Set(this.all.flatMap((member) => [member.directory, ...member.uses]))];
  }

  at(directory: string): Member | undefined {
    return this.all.find((member) => member.directory === directory);
  }

  /** These packages, and the members that use them, directly or not. */
  withDependents(directories: Iterable<string>): Member[] {
    const reached = new Set(directories);
    for (const directory of reached) {
      for (const member of this.all) if (member.uses.includes(directory)) reached.add(member.directory);
    }
    return this.all.filter((member) => reached.has(member.directory));
  }

  /** These members, and the members that they use, directly or not. */
  withDependencies(members: readonly Member[]): Member[] {
    const reached = new Set(members.map((member) => member.directory));
    for (const directory of reached) for (const used of this.at(directory)?.uses ?? []) reached.add(used);
    return this.all.filter((member) => reached.has(member.directory));
  }

  /** Whether another crate may be waiting for this target: cargo checks none of them while it fails. */
  hasDependents(directory: string, kind: TargetKind): boolean {
    if (isLeaf(kind)) return false;
    const own = this.at(directory);
    const isUsed = this.all.some((member) => member.uses.includes(directory));
    // A path dependency outside the workspace may use a member too.
    const hasOutsiders = this.directories.length > this.all.length;
    return !own || kind !== "lib" || own.targets.some((target) => isLeaf(target.kind)) || isUsed || hasOutsiders;
  }

  /** Whether the file is a target's root, or lies in a folder that holds one. */
  isBesideTarget(file: string): boolean {
    return this.targets.some(({ rootFile, member }) => {
      const folder = path.dirname(rootFile);
      return rootFile === file || (folder !== member.directory && isWithin(folder, file));
    });
  }

  private stampNow(): string {
    const places = this.all.flatMap(({ directory }) => {
      const stamp = (name: string): string => stampOf(path.join(directory, name));
      const roots = ["build.rs", "src/main.rs", "src/lib.rs"].map((name) => stamp(name) !== "");
      const siblings = directory !== this.root && stamp("..");
      return [...["Cargo.toml", "src/bin", "tests", "examples", "benches"].map(stamp), ...roots, siblings];
    });
    return [stampOf(path.join(this.root, "Cargo.toml")), ...places].join();
  }
}

function memberOf(declared: MetadataPackage, metadata: Metadata): Member {
  const member: Member = {
    name: declared.name,
    directory: packageDirectory(declared.manifest_path),
    targets: [],
    uses: declared.dependencies.flatMap((dependency) => (dependency.path ? [canonicalPath(dependency.path)] : [])),
    isDefault: metadata.workspace_default_members?.includes(declared.id) ?? true,
    declared,
  };
  member.targets = declared.targets.map((target) => ({
    member,
    name: target.name,
    kind: kindOf(target.kind),
    rootFile: canonicalPath(target.src_path),
    requiredFeatures: target["required-features"] ?? [],
  }));
  return member;
}
