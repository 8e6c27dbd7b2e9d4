import { trimCaches } from "../checks/cache-size";
import { Failure } from "../system/failure";

const EVERY_MS = 30 * 60_000;

/** Keeps the caches within their size, without measuring them after every check. */
export class CacheTrimmer {
  private trimmedAt = -Infinity;

  async trimIfDue(maxMegabytes: number): Promise<void> {
    if (Date.now() - this.trimmedAt <= EVERY_MS) return;
    this.trimmedAt = Date.now();
    const megabytes = await trimCaches(maxMegabytes);
    if (megabytes <= maxMegabytes) return;
    throw new Failure(
      `The open projects' caches take ${megabytes} MB, more than errata.cache.maxMegabytes. They are removed once closed; raise the setting to keep them.`,
    );
  }
}
