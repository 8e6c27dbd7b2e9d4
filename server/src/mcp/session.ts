import path from "node:path";
import { isOtherPeoplesCode } from "../checks/disk-sources";
import { loadFixFinder, type FixFinder } from "../checks/fix-finder";
import { openCatalog, remark } from "../cli/open-catalog";
import { Checker, type CheckOptions, type OpenCheck } from "../cli/open-check";
import { PackedGuides } from "../guides/packed-guides";
import type { Catalog } from "../registry/catalog";
import { SearchService } from "../search/search-service";
import { Cancelled, Failure } from "../system/failure";
import { canonicalPath, isWithin, statOf } from "../system/files";

const MOST_KEPT_CHECKS = 4;

/** One call of a tool. */
export interface Call {
  signal: AbortSignal;
  /** Tells the client what is being done. */
  report(message: string): void;
}

/** What a call may do while it has the compilers to itself. */
export interface Turn {
  finder: FixFinder;
  /** Asks the compiler anew, since it also knows of inputs that are no files of the project. */
  check(given: string): Promise<OpenCheck>;
  /** The last check of this path, unless its files have changed. */
  current(given: string): Promise<OpenCheck>;
}

/** What the server keeps between calls. */
export class Session {
  readonly root = canonicalPath(process.cwd());
  readonly guides = new PackedGuides();
  private readonly checker: Checker;
  /** By place, the latest last. */
  private readonly kept = new Map<string, { open: OpenCheck; stamp: string | undefined }>();
  private queue: Promise<unknown> = Promise.resolve();
  private unfinished = 0;
  private running: AbortController | undefined;
  private finder: Promise<FixFinder> | undefined;
  private library: Promise<{ catalog: Catalog; search: SearchService }> | undefined;

  constructor(options: CheckOptions) {
    this.checker = new Checker({ ...options, sparesLockFile: true }, () => this.stop());
  }

  /** Ends the compilers that are running. */
  stop(): void {
    this.running?.abort();
  }

  /** The file or folder that an argument names, after links. Throws if it lies outside. */
  resolve(given: string): string {
    const place = canonicalPath(path.resolve(this.root, given));
    if (isWithin(this.root, place)) return place;
    throw new Failure(`${given} leads outside the server's directory, ${this.root}. Call again with a path inside it.`);
  }

  /** Empty for a problem that has no file. A dependency's source keeps its whole path. */
  readonly nameOf = (file: string): string => {
    if (file === "" || (!isWithin(this.root, file) && isOtherPeoplesCode(file))) return file;
    return path.relative(this.root, file).split(path.sep).join("/") || ".";
  };

  /** The folders that were checked lately, the latest first. */
  checkedFolders(): string[] {
    return [...this.kept.keys()].filter((place) => statOf(place)?.isDirectory()).reverse();
  }

  explanations(): Promise<{ catalog: Catalog; search: SearchService }> {
    return (this.library ??= openCatalog().then((catalog) => ({
      catalog,
      search: new SearchService(catalog, this.guides),
    })));
  }

  /** Calls take turns, because a check replaces what the trials of the one before rest on. */
  inTurn<T>(call: Call, job: (turn: Turn) => Promise<T>): Promise<T> {
    if (this.unfinished++ > 0) call.report("Waiting for an earlier call");
    const result = this.queue.then(() => this.take(call, job)).finally(() => this.unfinished--);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async take<T>(call: Call, job: (turn: Turn) => Promise<T>): Promise<T> {
    const control = (this.running = new AbortController());
    call.signal.addEventListener("abort", () => control.abort());
    if (call.signal.aborted) throw new Cancelled();
    const own = { ...call, signal: control.signal };
    return job({
      finder: await (this.finder ??= loadFixFinder(remark)),
      check: (given) => this.check(given, own),
      current: (given) => this.current(given, own),
    });
  }

  private async current(given: string, call: Call): Promise<OpenCheck> {
    const { open, stamp } = this.kept.get(this.resolve(given)) ?? {};
    const holds = open && stamp !== undefined && stamp === open.analysis.check.stamp();
    return holds ? { ...open, signal: call.signal } : this.check(given, call);
  }

  private async check(given: string, { signal, report }: Call): Promise<OpenCheck> {
    const place = this.resolve(given);
    this.kept.delete(place);
    const checked = await this.checker.check(this.nameOf(place), signal, (name) => report(`Checking ${name}`));
    const open = { ...checked, nameOf: this.nameOf };
    this.kept.set(place, { open, stamp: open.analysis.check.stamp() });
    for (const oldest of [...this.kept.keys()].slice(0, -MOST_KEPT_CHECKS)) this.kept.delete(oldest);
    return open;
  }
}
