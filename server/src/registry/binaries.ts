import { open, readFile } from "node:fs/promises";
import path from "node:path";
import { namesIn } from "../system/scratch";
import type { Toolchain } from "../toolchain/toolchain";

const CHUNK_BYTES = 512 * 1024;
const DRIVER_NAME = /(?:lib)?rustc_driver-[0-9a-f]+\.(?:so|dylib|dll)/;

/**
 * The stretches of a binary around each `marker`. Empty when the file cannot be read.
 * The compiler's library has 150 MB, of which the explanations are half of one.
 */
export async function bytesAround(file: string | undefined, marker: Buffer | string): Promise<Buffer> {
  const handle = file === undefined ? undefined : await open(file).catch(() => undefined);
  if (!handle) return Buffer.alloc(0);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES + marker.length);
    const chunk = async (index: number, length: number): Promise<Buffer> =>
      buffer.subarray(0, (await handle.read(buffer, 0, length, index * CHUNK_BYTES)).bytesRead);
    const wanted = new Set<number>();
    const count = Math.ceil((await handle.stat()).size / CHUNK_BYTES);
    for (let index = 0; index < count; index++) {
      if (!(await chunk(index, buffer.length)).includes(marker)) continue;
      for (const near of [Math.max(0, index - 1), index, index + 1]) wanted.add(near);
    }
    const kept: Buffer[] = [];
    for (const index of wanted) kept.push(Buffer.from(await chunk(index, CHUNK_BYTES)));
    return Buffer.concat(kept);
  } catch {
    return Buffer.alloc(0);
  } finally {
    await handle.close();
  }
}

/** The library that holds the compiler proper. A system's /usr/lib may have several, so rustc says which is its own. */
export async function driverLibrary(toolchain: Toolchain): Promise<string | undefined> {
  const lib = path.join(toolchain.sysroot, "lib");
  const perMachine = namesIn(lib).filter((name) => name.includes("-linux-"));
  const folders = ["lib", "bin", "lib64", ...perMachine.map((name) => path.join("lib", name))];
  const libraries = folders.flatMap((folder) => {
    const directory = path.join(toolchain.sysroot, folder);
    return namesIn(directory).flatMap((name) => (DRIVER_NAME.test(name) ? path.join(directory, name) : []));
  });
  if (libraries.length <= 1) return libraries[0];
  const linked = DRIVER_NAME.exec(await readFile(toolchain.rustc, "latin1").catch(() => ""))?.[0];
  return libraries.find((file) => path.basename(file) === linked) ?? libraries[0];
}
