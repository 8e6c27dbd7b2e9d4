// Packs the extension once, and installs it the way a user would.
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { packExtension } from "../../../scripts/package/vsix";
import { installExtension } from "../../../scripts/tools/code-server";

declare module "vitest" {
  interface ProvidedContext {
    vsix: string;
    extensions: string;
  }
}

export default async function setup(project: TestProject) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "errata-vsix-"));
  const [vsix, extensions] = [path.join(folder, "errata.vsix"), path.join(folder, "extensions")];
  await packExtension(vsix);
  installExtension(vsix, extensions);
  project.provide("vsix", vsix);
  project.provide("extensions", extensions);
  return () => rmSync(folder, { recursive: true, force: true });
}
