// The licences of what the bundles really hold, which their source maps list. It runs after the other steps.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { DIST, ROOT, writeOutput } from "./output";

/** Packages whose WebAssembly is copied into dist/, and so is in no source map. */
const COPIED_PACKAGES = ["web-tree-sitter", "tree-sitter-rust"];
/** A source of a package that ships as a webpack bundle, and the package inside that it came from. */
const PREBUNDLED = /^webpack:\/\/([^/]+)\/(?:node_modules\/([^/]+))?/;
/** The MCP SDK ships with copies of some packages, and without their licences. package.json installs them for those. */
const COPIED_INTO_SDK = /\/\.pnpm\/[^/]+\/node_modules\/([^/]+)\//;
/** A part of the SDK that is published only inside its other packages. */
const SDK_PART = "/@modelcontextprotocol/core-internal/";
const RULE = "=".repeat(80);

export async function build(): Promise<void> {
  const sources = bundledSources();
  const folders = new Set([...sources.flatMap(foldersOf), ...COPIED_PACKAGES.map(installed)]);
  const notices = [...new Set([...[...folders].map(noticeOf), ...sources.flatMap(embeddedNotices)])].sort();
  const snapshot = readFileSync(path.join(DIST, "registry", "NOTICE.txt"), "utf8").trim();
  const parts = [
    "Errata's extension and command include the following work by others.",
    `The Rust project's explanations, in dist/registry\n\n${snapshot}`,
    ...notices,
  ];
  writeOutput("THIRD-PARTY-NOTICES.txt", `${parts.join(`\n\n${RULE}\n`)}\n`);
}

interface Source {
  /** The folder of the map, which `name` is relative to. */
  base: string;
  name: string;
  content: string;
}

function bundledSources(): Source[] {
  const maps = readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".js.map"));
  return maps.flatMap((map) => {
    const { sources, sourcesContent } = JSON.parse(readFileSync(path.join(DIST, map), "utf8")) as Record<
      "sources" | "sourcesContent",
      string[]
    >;
    return sources.map((name, index) => ({
      base: path.join(DIST, path.dirname(map)),
      name,
      content: sourcesContent[index] ?? "",
    }));
  });
}

function foldersOf({ base, name }: Source): string[] {
  const prebundled = (PREBUNDLED.exec(name) ?? COPIED_INTO_SDK.exec(name))?.[1];
  if (prebundled) return [installed(prebundled)];
  if (name.includes(SDK_PART)) return [installed("@modelcontextprotocol/server")];
  const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(name)?.[0];
  return folder ? [path.resolve(base, folder)] : [];
}

function installed(name: string): string {
  return path.join(ROOT, "node_modules", name);
}

/** What a package has itself bundled is not installed, so its terms are taken from the head of its source. */
function embeddedNotices({ name, content }: Source): string[] {
  const [, host, embedded] = PREBUNDLED.exec(name) ?? [];
  if (!embedded) return [];
  const terms = /^\/\/ Copyright.*\n(?:\/\/.*\n)+/m.exec(content)?.[0];
  if (!terms)
    throw new Error(`${embedded} is bundled inside ${host} with no licence. Find its terms before shipping it.`);
  return [`${embedded}, inside ${host}\n\n${terms.replace(/^\/\/ ?/gm, "").trim()}`];
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying|copyright)/i.test(file));
  if (files.length === 0)
    throw new Error(`${name} is bundled but has no licence file. Find its terms before shipping it.`);
  const texts = files.map((file) => readFileSync(path.join(folder, file), "utf8").replaceAll("\r", "").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
