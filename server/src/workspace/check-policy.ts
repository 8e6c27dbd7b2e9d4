import type { Settings } from "../../../protocol/settings";
import { scratchEditionOf } from "../checks/scratch-files";
import type { Failure } from "../system/failure";
import { readRustAnalyzerSettings, type RustAnalyzerSetUp } from "./rust-analyzer-settings";
import { valueAt } from "./setting-values";
import { readSettings } from "./settings";

export interface Environment {
  trusted: boolean;
  /** Whether it is running. */
  rustAnalyzer: boolean;
}

/** What the settings and the window say about who checks a file, how, and who shows its errors. */
export class CheckPolicy {
  readonly settings: Settings;
  readonly rustAnalyzer: RustAnalyzerSetUp;
  readonly hasRustAnalyzersSettings: boolean;

  /** @param given Errata's settings, and rust-analyzer's in a section of their own */
  constructor(
    given: unknown,
    readonly environment: Environment,
    onWrong: (failure: Failure) => void,
  ) {
    this.rustAnalyzer = readRustAnalyzerSettings(environment.trusted ? valueAt(given, "rust-analyzer") : undefined);
    this.hasRustAnalyzersSettings = valueAt(given, "rust-analyzer") !== undefined;
    this.settings = readSettings(given, onWrong, this.rustAnalyzer.check);
  }

  /** Whether what was checked under the other policy holds under this one. */
  checksLike(other: CheckPolicy): boolean {
    const identityOf = ({ settings, environment }: CheckPolicy): string =>
      JSON.stringify([settings.cargoPath, settings.check, Object.keys(settings.check.extraEnv), environment.trusted]);
    return identityOf(this) === identityOf(other);
  }

  rustAnalyzerChecks(file: string): boolean {
    return this.environment.rustAnalyzer && this.rustAnalyzer.check.onSave && scratchEditionOf(file) === undefined;
  }

  publishes(file: string): boolean {
    const { diagnostics } = this.settings;
    return diagnostics === "on" || (diagnostics === "auto" && !this.rustAnalyzerChecks(file));
  }

  /** Whether the errors that the user sees are rust-analyzer's alone, so that Errata checks only to find their fixes. */
  followsRustAnalyzer(file: string): boolean {
    return this.rustAnalyzerChecks(file) && !this.publishes(file);
  }

  get checksUnasked(): boolean {
    return this.environment.trusted && this.settings.check.onSave;
  }
}
