// The explanations that ship in the package, taken from the builder's toolchain.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { indexIntoCache } from "../../server/src/registry/index-cache";
import { IndexFile, type Part } from "../../server/src/registry/index-file";
import { SNAPSHOT_FOLDER, cacheFile, provenanceOf, snapshotFile } from "../../server/src/registry/index-locations";
import { currentHost, directoryLinkType } from "../../server/src/system/platform";
import { withScratchDirectory } from "../../server/src/system/scratch";
import { findToolchain, type Toolchain } from "../../server/src/toolchain/toolchain";
import { DOCS_IN_SYSROOT, clippyAtHand, docsAtHand } from "../tools/rust-components";
import { toolFolder } from "../tools/tool-cache";
import { DIST, ROOT, writeOutput } from "./output";

const SNAPSHOT = path.join(DIST, SNAPSHOT_FOLDER);
const CACHE = toolFolder("snapshots");

export async function build(): Promise<void> {
  const toolchain = await findToolchain(ROOT);
  await writeIndex(toolchain, "codes");
  await withScratchDirectory((sysroot) => writeIndex(withLintSources(toolchain, sysroot), "lints"));
  writeOutput(path.join(SNAPSHOT, "NOTICE.txt"), notice(toolchain));
}

/** The toolchain in a sysroot of links, to Clippy and the docs wherever they are. The build itself downloads nothing. */
function withLintSources(toolchain: Toolchain, sysroot: string): Toolchain {
  const link = (target: string, name: string): void => {
    mkdirSync(path.dirname(path.join(sysroot, name)), { recursive: true });
    symlinkSync(target, path.join(sysroot, name), directoryLinkType(currentHost()));
  };
  const [clippy, docs] = [clippyAtHand(toolchain), docsAtHand(toolchain)];
  link(path.join((clippy ?? toolchain).sysroot, "bin"), "bin");
  if (docs) link(docs, DOCS_IN_SYSROOT);
  const remedy = "Run `npm run tools` and build again to add them.";
  if (!clippy) console.error(`Rust ${toolchain.release} has no Clippy here, so its lints are not packaged. ${remedy}`);
  if (!docs)
    console.error(`Rust ${toolchain.release} has no docs here, so lints are packaged without pages. ${remedy}`);
  return { ...toolchain, sysroot };
}

async function writeIndex(toolchain: Toolchain, part: Part): Promise<void> {
  writeOutput(snapshotFile(SNAPSHOT, part), (await indexOf(toolchain, part)).bytes);
}

async function indexOf(toolchain: Toolchain, part: Part): Promise<IndexFile> {
  const provenance = provenanceOf(toolchain, part);
  for (const file of [cacheFile(CACHE, part, provenance), snapshotFile(SNAPSHOT, part)]) {
    const index = IndexFile.read(file);
    if (index?.covers(provenance) && index.isIntact()) return index;
  }
  console.error(`Indexing the ${part} of Rust ${toolchain.release}`);
  return indexIntoCache({ toolchain, known: [] }, part, CACHE);
}

function notice(toolchain: Toolchain): string {
  return `The files in this folder hold the explanations of error codes and lints from Rust ${toolchain.release}:
those of rustc and rustdoc (https://github.com/rust-lang/rust) and of Clippy
(https://github.com/rust-lang/rust-clippy). Those of rustc's lints are converted from HTML.

Copyright (c) The Rust Project Developers. They are offered under the MIT licence or the Apache
License, Version 2.0, and are used here under the MIT licence:

${mitTerms()}`;
}

/** Errata has the same licence, so its own file has the terms. */
function mitTerms(): string {
  const licence = readFileSync(path.join(ROOT, "LICENSE"), "utf8");
  return licence.slice(licence.indexOf("Permission is hereby granted"));
}
