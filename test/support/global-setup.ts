// The environment of every test, and of every process that a test starts.
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { missingPrograms } from "../../scripts/tools/rust-components";

export default async function setup() {
  // Without them only the tests that run Clippy or rustfmt fail.
  const programs = await missingPrograms().catch((error: Error) => console.error(error.message));
  if (programs) process.env.PATH = `${programs}${path.delimiter}${process.env.PATH}`;

  // Both, or a server would move the developer's own scratch files from the real cache into a temporary folder.
  const home = mkdtempSync(path.join(os.tmpdir(), "errata-test-home-"));
  process.env.ERRATA_CACHE_DIR = path.join(home, "cache");
  process.env.ERRATA_DATA_DIR = path.join(home, "data");
  return () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
