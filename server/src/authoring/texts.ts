import { isUtf8 } from "node:buffer";
import { closeSync, constants, openSync, readSync } from "node:fs";
import { decodeText } from "../system/decode-text";
import { Failure, errorCodeOf, messageOf } from "../system/failure";
import { LIMITS } from "../system/limits";

const FIRST_BUFFER_BYTES = 256 * 1024;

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
    return bytes && decoded(bytes);
  }

  /** Decodes only a file whose bytes pass a test for ASCII text. One that cannot be read does not. */
  readIf(file: string, passes: (bytes: Buffer) => boolean): string | undefined {
    const open = this.unsaved(file);
    if (open !== undefined) return open;
    try {
      const bytes = this.bytesOf(file);
      const mayMatch = bytes && (mayBeWide(bytes) || passes(bytes));
      return mayMatch ? decoded(bytes) : undefined;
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
      for (let length = 0; ;) {
        if (length > LIMITS.registryBytes) throw tooLarge(file);
        if (length === this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * length + FIRST_BUFFER_BYTES);
        const count = readSync(descriptor, this.buffer, length, this.buffer.length - length, length);
        if (count === 0) return this.buffer.subarray(0, length);
        length += count;
      }
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (["ENOENT", "ENOTDIR", "EISDIR", "ESPIPE"].includes(errorCodeOf(error) ?? "")) return undefined;
      throw new Failure(`${file} cannot be read (${errorCodeOf(error) ?? messageOf(error)}). Check its permissions.`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

function mayBeWide(bytes: Buffer): boolean {
  return bytes[0] === 0 || bytes[1] === 0 || bytes[0] === 0xff || bytes[0] === 0xfe;
}

/** Nearly every file is plain UTF-8, which needs no guessing. */
function decoded(bytes: Buffer): string {
  return !mayBeWide(bytes) && isUtf8(bytes) ? bytes.toString() : decodeText(bytes);
}

export function tooLarge(registry: string): Failure {
  const megabytes = LIMITS.registryBytes / 1024 / 1024;
  return new Failure(`${registry} is over the limit of ${megabytes} MB for a registry. Name a smaller part of it.`);
}
