import { createHash } from "node:crypto";
import path from "node:path";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Version } from "../../../diagnostics/src/project/changes/version";
import { Failure } from "../system/failure";
import { isWithin } from "../system/files";
import { Repository, repositoryOf } from "./git";

/** The project at git's `HEAD`. Undefined wherever git cannot give it. */
export function versionAtHead(sources: Sources, anchor: string, signal?: AbortSignal): Promise<Version | undefined> {
  const top = repositoryOf(path.dirname(anchor));
  if (!top) return Promise.resolve(undefined);
  return versionAt(new Repository(top, signal), "HEAD", sources).catch((error: unknown) =>
    error instanceof Failure ? undefined : Promise.reject(error),
  );
}

/** The project at a revision that the user named. Rejects with a `Failure` that says why there is none. */
export async function versionSince(
  revision: string,
  sources: Sources,
  anchor: string,
  signal?: AbortSignal,
): Promise<Version> {
  const top = repositoryOf(path.dirname(anchor));
  if (!top) throw new Failure(`--since needs a git repository, and ${path.dirname(anchor)} is in none.`);
  const repository = new Repository(top, signal);
  return versionAt(repository, await repository.commitOf(revision), sources);
}

async function versionAt(repository: Repository, commit: string, sources: Sources): Promise<Version> {
  const { top } = repository;
  const folders = [...new Set(sources.files().map((file) => path.dirname(file)))];
  const own = new Set(folders.filter((folder) => repositoryOf(folder) === top));
  const packages = (sources.manifests?.() ?? []).map((manifest) => path.dirname(manifest));
  const roots = outermost([...own, ...packages.filter((folder) => isWithin(top, folder))]);
  const ids = roots.length > 0 ? await repository.rustFiles(commit, roots) : new Map<string, string>();
  const current = new Set(sources.files());
  // A file that is there, and is not one of the project's, was none before either.
  const known = [...ids].filter(([file]) => current.has(file) || sources.read(file) === undefined);
  const differing = known.filter(([file, id]) => blobId(sources.read(file), id) !== id);
  const texts = await repository.texts([...new Set(differing.map(([, id]) => id))]);

  const version = new Map<string, string | undefined>();
  for (const file of current) if (ids.has(file) || !own.has(path.dirname(file))) version.set(file, sources.read(file));
  for (const [file, id] of differing) {
    const text = texts.get(id);
    if (text !== undefined) version.set(file, cleanText(text));
  }
  return { files: [...version.keys()], read: (file) => version.get(file) };
}

function outermost(folders: readonly string[]): string[] {
  const kept: string[] = [];
  for (const folder of folders.toSorted()) if (!kept.some((outer) => isWithin(outer, folder))) kept.push(folder);
  return kept;
}

/** The id that git gives a text. A file that is committed with CRLF only seems to differ, and is read. */
function blobId(text: string | undefined, like: string): string | undefined {
  if (text === undefined) return undefined;
  const hash = createHash(like.length > 40 ? "sha256" : "sha1");
  return hash
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest("hex");
}
