import type { Settings } from "../../../protocol/settings";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Checked } from "../../../diagnostics/src/fixes/fix";
import type { OtherThread } from "../system/run-process";
import type { Toolchain } from "../toolchain/toolchain";

export type CheckSettings = Pick<Settings, "cargoPath" | "check" | "cache">;

/** A Cargo workspace, or a file outside any. */
export interface Project {
  /** The workspace's Cargo.toml, or the file. Problems that have no place are shown there. */
  readonly anchor: string;
  /** Checks the saved files. Rejects with `Failure` or `Cancelled`. */
  check(signal?: AbortSignal): Promise<ProjectCheck>;
  /** Removes the copy that trials use. */
  dispose(): void;
}

export interface TrialOptions {
  signal?: AbortSignal;
  thread?: OtherThread;
  /** Called when the changed crate has passed, and the crates that use it are still to be checked. */
  onCratePassed?: (problems: Problem[]) => void;
}

export interface ProjectCheck extends Checked {
  toolchain: Toolchain;
  /** Whether the file is part of a crate, or lies where a crate's files do. */
  covers(file: string): boolean;
  /** All problems of the project once these files are replaced. Writes nothing of the user's. */
  trial(changed: Texts, options?: TrialOptions): Promise<Problem[]>;
}
