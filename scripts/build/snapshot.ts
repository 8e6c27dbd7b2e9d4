// The explanations that ship in the package, taken from the builder's toolchain.
import { readFileSync } from "node:fs";
import path from "node:path";
import { indexIntoCache } from "../../server/src/registry/index-cache";
import { Shelf, type Part } from "../../server/src/registry/shelf";
import {
  SNAPSHOT_FOLDER,
  cacheFile,
  provenanceOf,
  registryCacheDirectory,
  snapshotFile,
} from "../../server/src/registry/shelf-files";
import { findToolchain, type Toolchain } from "../../server/src/toolchain/toolchain";
import { DIST, ROOT, writeOutput } from "./output";

const SNAPSHOT = path.join(DIST, SNAPSHOT_FOLDER);

export async function build(): Promise<void> {
  const toolchain = await findToolchain(ROOT);
  for (const part of ["codes", "lints"] as const) {
    writeOutput(snapshotFile(SNAPSHOT, part), (await shelfOf(toolchain, part)).bytes);
  }
  writeOutput(path.join(SNAPSHOT, "NOTICE.txt"), notice(toolchain));
}

async function shelfOf(toolchain: Toolchain, part: Part): Promise<Shelf> {
  const provenance = provenanceOf(toolchain, part);
  const cache = registryCacheDirectory();
  for (const file of [cacheFile(cache, part, provenance), snapshotFile(SNAPSHOT, part)]) {
    const shelf = Shelf.read(file);
    if (shelf?.covers(provenance) && shelf.isIntact()) return shelf;
  }
  console.error(`Indexing the ${part} of Rust ${toolchain.release}`);
  return indexIntoCache({ toolchain, known: [] }, part, cache);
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
