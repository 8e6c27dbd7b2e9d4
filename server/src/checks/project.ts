import type { Settings } from "../../../protocol/settings";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Checked, TrialHints } from "../../../diagnostics/src/fixes/fix";
import type { Release } from "../../../diagnostics/src/project/dependencies/host";
import type { OtherThread } from "../system/run-process";
import type { Toolchain } from "../toolchain/toolchain";
import type { TestOptions, TestRun } from "./trials/test-run";

export interface CheckSettings extends Pick<Settings, "cargoPath" | "check" | "cache"> {
  /** A check leaves Cargo.lock as it is, even where a plain `cargo check` would write it. */
  sparesLockFile?: boolean;
}

/** The files that a check is for. */
export interface Focus {
  files: readonly string[];
  /** Nothing else is of interest. Otherwise other targets are left out only where they are many. */
  isExclusive?: boolean;
}

export interface CheckOptions {
  focus?: Focus;
  lowPriority?: boolean;
}

/** A Cargo workspace, or a file outside any. */
export interface Project {
  /** The Cargo.toml that cargo is run on, or the file. Problems that have no place are shown there. */
  readonly anchor: string;
  /** Checks the saved files. Rejects with `Failure` or `Cancelled`. */
  check(signal?: AbortSignal, options?: CheckOptions): Promise<ProjectCheck>;
  /** Whether a check would have to build every dependency, as nobody has built them yet. */
  isCold(): boolean;
  /** Removes the copy that trials use. */
  dispose(): void;
}

export interface TrialOptions extends TrialHints {
  signal?: AbortSignal;
  thread?: OtherThread;
  /** The user is waiting at a prompt, so the trial does not give way to other work. */
  isAwaited?: boolean;
  /** Called when the changed crate has passed, and its tests or the crates that use it are still to be checked. */
  onCratePassed?: (problems: Problem[]) => void;
  /** The user's consent to download and build packages that the project does not depend on yet. */
  mayAddDependencies?: boolean;
}

export interface ProjectCheck extends Checked {
  toolchain: Toolchain;
  /** Sentences on what the check and its trials left out, or did otherwise than a plain `cargo check`. */
  notices(): string[];
  /** Whether the file is a manifest or part of a crate, or lies where a crate's files do. */
  covers(file: string): boolean;
  /** Whether the check kept to other files, so that this one needs a check of its own. */
  leavesOut(file: string): boolean;
  /** A sentence, unless the compiler has read the file. Nothing may be called free of errors that has one. */
  whyNotCompiled(file: string): string | undefined;
  /** Differs once anything has changed that the check rests on. Undefined when that is known to have happened. */
  stamp(): string | undefined;
  /** Whether two problems lie in unrelated programs, in a project of so many that each is judged alone. */
  areApart(one: Problem, other: Problem): boolean;
  /**
   * All problems of the project once these sources and manifests are replaced. Writes nothing of the user's.
   * Rejects with `Untriable` when only these texts cannot be tried, and with another `Failure` when none can.
   */
  trial(changed: Texts, options?: TrialOptions): Promise<Problem[]>;
  /**
   * Gives the user's consent to one new package, for this and later checks, and looks it up. Null if the registry has none.
   * Rejects with `Untriable` when cargo is offline. A file outside any package has no such method.
   */
  agreeTo?(name: string, signal?: AbortSignal): Promise<Release | null>;
  /** Indexes the dependencies that the errors may be about, in slices. Without it they are indexed when first asked for. */
  prepareIndex?(signal: AbortSignal): Promise<void>;
  /** Runs the tests that these texts can affect, on the mirror; with no text and no `alsoFor`, all tests. */
  runTests(changed: Texts, options?: TestOptions): Promise<TestRun>;
}
