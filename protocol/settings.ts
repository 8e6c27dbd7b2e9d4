/** The `errata` section of the editor's settings. */
export interface Settings {
  diagnostics: "auto" | "on" | "off";
  cargoPath: string;
  registries: string[];
  check: {
    command: "check" | "clippy";
    extraArgs: string[];
    /** Undefined removes a variable. */
    extraEnv: Record<string, string | undefined>;
    allTargets: boolean;
    onSave: boolean;
    targetDir: string;
    /** For a file outside any Cargo project. */
    edition: string;
    timeoutSeconds: number;
  };
  fixes: { verify: "automatic" | "onDemand" | "off" };
  hover: { detail: "short" | "full" | "off" };
  cache: { maxMegabytes: number };
}
