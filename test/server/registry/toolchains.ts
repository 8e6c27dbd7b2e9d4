import { symlinkSync } from "node:fs";
import path from "node:path";
import type { Toolchain } from "../../../server/src/toolchain/toolchain";
import { temporaryFolder } from "../../support/project";
import { toolchain } from "../../support/rustc";

/** The real compiler, in a sysroot that has only the named folders. */
export async function toolchainWithOnly(folders: string[]): Promise<Toolchain> {
  const real = await toolchain();
  const sysroot = temporaryFolder();
  for (const name of folders) symlinkSync(path.join(real.sysroot, name), path.join(sysroot, name));
  return { ...real, sysroot };
}
