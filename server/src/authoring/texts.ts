import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { decodeText } from "../system/decode-text";
import { Failure, errorCodeOf, messageOf } from "../system/failure";
import { LIMITS } from "../system/limits";

/** The text of a file that is open in the editor. */
export type UnsavedText = (file: string) => string | undefined;

/** Files as the user sees them. One buffer serves every read, since a compiler's source has tens of thousands. */
export class Texts {
  private buffer = Buffer.alloc(0);

  constructor(readonly unsaved: UnsavedText = () => undefined) {}

  /** Undefined when there is no such file. */
  read(file: string): string | undefined {
    const open = this.unsaved(file);
    if (open !== undefined) return open;
    const bytes = this.bytesOf(file);
    return bytes && decodeText(bytes);
  }

  /** Decodes only a file in which an ASCII pattern may occur. One that cannot be read has no match. */
  readIfMatching(file: string, pattern: RegExp): string | undefined {
    const open = this.unsaved(file);
    if (open !== undefined) return open;
    try {
      const bytes = this.bytesOf(file);
      const mayBeWide = bytes?.subarray(0, 8).includes(0);
      return bytes && (mayBeWide || bytes.toString("latin1").search(pattern) >= 0) ? decodeText(bytes) : undefined;
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  release(): void {
    this.buffer = Buffer.alloc(0);
  }

  /** Valid until the next read. */
  private bytesOf(file: string): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      // Opening a named pipe would otherwise wait for a writer.
      descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) return undefined;
      if (stats.size > LIMITS.registryBytes) throw tooLarge(file);
      if (stats.size > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(2 * stats.size);
      let length = 0;
      for (let count = 1; count > 0 && length < stats.size; length += count) {
        count = readSync(descriptor, this.buffer, length, stats.size - length, length);
      }
      return this.buffer.subarray(0, length);
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (["ENOENT", "ENOTDIR", "EISDIR"].includes(errorCodeOf(error) ?? "")) return undefined;
      throw new Failure(`${file} cannot be read (${errorCodeOf(error) ?? messageOf(error)}). Check its permissions.`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

export function tooLarge(registry: string): Failure {
  const megabytes = LIMITS.registryBytes / 1024 / 1024;
  return new Failure(`${registry} is over the limit of ${megabytes} MB for a registry. Name a smaller part of it.`);
}
