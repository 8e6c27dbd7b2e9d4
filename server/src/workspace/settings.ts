import type { Settings } from "../../../protocol/settings";
import { Failure } from "../system/failure";
import { isRecord, isText, valueAt } from "./setting-values";

export const EDITIONS = ["2015", "2018", "2021", "2024"] as const;

export const DEFAULT_SETTINGS: Settings = {
  diagnostics: "auto",
  cargoPath: "",
  registries: [],
  check: {
    command: "check",
    extraArgs: [],
    extraEnv: {},
    targetDir: "",
    edition: "2021",
    timeoutSeconds: 600,
    allTargets: true,
    onSave: true,
  },
  fixes: { verify: "automatic" },
  hover: { detail: "short" },
  cache: { maxMegabytes: 4096 },
};

interface Kind {
  description: string;
  accepts(value: unknown): boolean;
}

const oneOf = (...choices: string[]): Kind => ({
  description: `one of ${choices.join(", ")}`,
  accepts: (value) => choices.includes(value as string),
});
const TEXT: Kind = { description: "a string", accepts: isText };
const SWITCH: Kind = { description: "true or false", accepts: (value) => typeof value === "boolean" };
const LIST: Kind = {
  description: "a list of strings",
  accepts: (value) => Array.isArray(value) && value.every(isText),
};
const AMOUNT: Kind = {
  description: "a number from 1 to 2000000",
  accepts: (value) => typeof value === "number" && value >= 1 && value <= 2e6,
};

const KINDS: Readonly<Record<string, Kind>> = {
  diagnostics: oneOf("auto", "on", "off"),
  cargoPath: TEXT,
  registries: LIST,
  "check.command": oneOf("check", "clippy"),
  "check.extraArgs": LIST,
  "check.extraEnv": {
    description: "an object of strings",
    accepts: (value) => isRecord(value) && Object.values(value).every(isText),
  },
  "check.allTargets": SWITCH,
  "check.onSave": SWITCH,
  "check.targetDir": TEXT,
  "check.edition": oneOf(...EDITIONS),
  "check.timeoutSeconds": AMOUNT,
  "fixes.verify": oneOf("automatic", "onDemand", "off"),
  "hover.detail": oneOf("short", "full", "off"),
  "cache.maxMegabytes": AMOUNT,
};

/**
 * Takes nested or dotted keys, with or without the `errata` section. A wrong value gives way to the default.
 * @param inherited takes the place of the defaults
 */
export function readSettings(
  given: unknown,
  onWrong: (failure: Failure) => void,
  inherited: Partial<Settings["check"]>,
): Settings {
  const settings = structuredClone({ ...DEFAULT_SETTINGS, check: { ...DEFAULT_SETTINGS.check, ...inherited } });
  for (const [name, kind] of Object.entries(KINDS)) {
    const value = valueAt(given, `errata.${name}`) ?? valueAt(given, name);
    if (value === undefined || value === null) continue;
    const [section = "", key] = name.split(".");
    if (!kind.accepts(value))
      onWrong(new Failure(`errata.${name} must be ${kind.description}. The default is used until it is.`));
    else if (key) Object.assign(settings[section as keyof Settings], { [key]: value });
    else Object.assign(settings, { [section]: value });
  }
  return settings;
}
