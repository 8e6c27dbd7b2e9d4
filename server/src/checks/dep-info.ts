import path from "node:path";
import { fromFolder } from "./paths";
import { readSavedText } from "./disk-sources";

/** What one run of rustc depended on, from the `.d` file that it wrote. */
export interface DepInfo {
  /** Absolute, but spelled as the compiler did: with links and `..`. */
  paths: string[];
  /** The variables that `env!` asked for. */
  variables: string[];
}

/** @param directory where the compiler ran */
export function readDepInfo(file: string, directory: string): DepInfo | undefined {
  const lines = readSavedText(file)?.split(/\r?\n/);
  if (!lines) return undefined;
  const names = lines.filter((line) => line.endsWith(":") && !line.startsWith("#"));
  return {
    paths: names.map((line) => fromFolder(directory, line.slice(0, -1).replaceAll("\\ ", " "))),
    variables: lines.flatMap((line) => /^# env-dep:([^=]+)/.exec(line)?.[1] ?? []),
  };
}

/** The `.d` files that may stand beside one of cargo's artifacts. */
export function depInfoCandidates(output: string): string[] {
  const { dir, name } = path.parse(output);
  const script = `${name.replaceAll("-", "_")}-${path.basename(dir).split("-").at(-1)}`;
  return [name.replace(/^lib/, ""), name, script].map((stem) => path.join(dir, `${stem}.d`));
}
