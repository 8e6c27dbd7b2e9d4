// rust-analyzer's settings, read as it reads them, so that Errata checks the same code.
import path from "node:path";
import type { Settings } from "../../../protocol/settings";
import { UserArguments } from "../checks/cargo/user-arguments";
import { isRecord, isText, valueAt } from "./setting-values";

/** What Errata's `check` settings are when the user gives none. */
export type InheritedCheck = Pick<Settings["check"], "command" | "extraArgs" | "extraEnv" | "allTargets" | "onSave">;

export interface RustAnalyzerSetUp {
  check: InheritedCheck;
  /** The codes and lints that it does not show. */
  ignoredCodes: string[];
  /** Its check command, where that is not `cargo check` or `cargo clippy`. Errata never runs it. */
  otherCommand?: string;
}

type Read = (name: string) => unknown;

const PLACEHOLDER = /\{label\}|\{saved_file\}|\$saved_file/;

/** @param section nested or dotted keys, without the `rust-analyzer.` prefix */
export function readRustAnalyzerSettings(section: unknown): RustAnalyzerSetUp {
  const read = readerOf(section);
  const override = texts(read("check.overrideCommand"));
  const [subcommand = "check"] = texts(read("check.command"));
  const usual: InheritedCheck = {
    command: subcommand === "clippy" ? "clippy" : "check",
    extraArgs: forErrata(argumentsOf(read)),
    extraEnv: Object.assign({}, ...["server", "cargo", "check"].map((group) => variables(read(`${group}.extraEnv`)))),
    allTargets: (read("check.allTargets") ?? read("cargo.allTargets")) !== false && read("cfg.setTest") !== false,
    onSave: (read("checkOnSave.enable") ?? read("checkOnSave")) !== false,
  };
  const ignoredCodes = texts(read("check.ignore"));
  if (override.length === 0)
    return { check: usual, ignoredCodes, otherCommand: isKnown(subcommand) ? undefined : `cargo ${subcommand}` };
  const check = overriddenBy(override, usual);
  return { check: check ?? usual, ignoredCodes, otherCommand: check ? undefined : override.join(" ") };
}

/** `check.*` was once `checkOnSave.*`, which still wins. */
function readerOf(section: unknown): Read {
  return (name) => valueAt(section, name.replace(/^check\./, "checkOnSave.")) ?? valueAt(section, name);
}

function argumentsOf(read: Read): string[] {
  const checkTargets = texts(read("check.targets") ?? read("checkOnSave.target"));
  const targets = checkTargets.length > 0 ? checkTargets : texts(read("cargo.target"));
  return [
    ...targets.flatMap((target) => ["--target", target]),
    ...featureArguments(read),
    ...texts(read("cargo.configPath")).flatMap((file) => ["--config", file]),
    ...texts(read("cargo.extraArgs")),
    ...texts(read("check.extraArgs")),
  ];
}

function featureArguments(read: Read): string[] {
  const featuresOf = (group: string): unknown =>
    read(`${group}.allFeatures`) === true ? "all" : read(`${group}.features`);
  const features = featuresOf("check") ?? featuresOf("cargo");
  if (features === "all") return ["--all-features"];
  const dropsDefaults = (read("check.noDefaultFeatures") ?? read("cargo.noDefaultFeatures")) === true;
  const named = texts(features);
  return [
    ...(dropsDefaults ? ["--no-default-features"] : []),
    ...(named.length > 0 ? ["--features", named.join(",")] : []),
  ];
}

/** A whole command takes nothing but the environment from the other settings. Undefined unless it is cargo's check. */
function overriddenBy([program = "", ...words]: string[], usual: InheritedCheck): InheritedCheck | undefined {
  const toolchain = words[0]?.startsWith("+") ? words[0].slice(1) : undefined;
  const [command = "", ...args] = words.slice(toolchain ? 1 : 0);
  if (path.parse(program).name !== "cargo" || !isKnown(command)) return undefined;
  const isDropped = (arg: string, index: number): boolean =>
    ["--workspace", "--all-targets"].includes(arg) ||
    PLACEHOLDER.test(arg) ||
    (["-p", "--package"].includes(arg) && PLACEHOLDER.test(args[index + 1] ?? ""));
  return {
    command,
    extraArgs: forErrata(args.filter((arg, index) => !isDropped(arg, index))),
    extraEnv: { ...usual.extraEnv, ...(toolchain ? { RUSTUP_TOOLCHAIN: toolchain } : {}) },
    allTargets: args.includes("--all-targets"),
    onSave: usual.onSave,
  };
}

/** Above all without `--target-dir`, whose lock is rust-analyzer's. */
function forErrata(args: readonly string[]): string[] {
  return new UserArguments(args).forCheck();
}

function isKnown(command: string): command is Settings["check"]["command"] {
  return command === "check" || command === "clippy";
}

/** A value of another type is rust-analyzer's to report. */
function texts(value: unknown): string[] {
  return [value].flat().filter(isText);
}

/** Null removes a variable. */
function variables(value: unknown): Record<string, string | undefined> {
  const entries = Object.entries(isRecord(value) ? value : {});
  return Object.fromEntries(entries.map(([name, given]) => [name, given === null ? undefined : String(given)]));
}
