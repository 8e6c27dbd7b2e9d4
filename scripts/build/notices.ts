// The licences of what the bundles really hold, which their source maps list. It runs after the other steps.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { DIST, ROOT, writeOutput } from "./output";

/** Packages whose WebAssembly is copied into dist/, and so is in no source map. */
const COPIED_PACKAGES = ["web-tree-sitter", "tree-sitter-rust"];
const RULE = "=".repeat(80);

export async function build(): Promise<void> {
  const folders = [...bundledPackages(), ...COPIED_PACKAGES.map((name) => path.join(ROOT, "node_modules", name))];
  const notices = [...new Set(folders.map(noticeOf))].sort();
  const snapshot = readFileSync(path.join(DIST, "registry", "NOTICE.txt"), "utf8").trim();
  const parts = [
    "Errata's extension and command include the following work by others.",
    `The Rust project's explanations, in dist/registry\n\n${snapshot}`,
    ...notices,
  ];
  writeOutput("THIRD-PARTY-NOTICES.txt", `${parts.join(`\n\n${RULE}\n`)}\n`);
}

function bundledPackages(): Set<string> {
  const maps = readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".js.map"));
  return new Set(
    maps.flatMap((name) => {
      const { sources } = JSON.parse(readFileSync(path.join(DIST, name), "utf8")) as { sources: string[] };
      const folders = sources.map((source) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source)?.[0]);
      return folders.flatMap((folder) => (folder ? [path.resolve(DIST, path.dirname(name), folder)] : []));
    }),
  );
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0)
    throw new Error(`${name} is bundled but has no licence file. Find its terms before shipping it.`);
  const texts = files.map((file) => readFileSync(path.join(folder, file), "utf8").replaceAll("\r", "").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
