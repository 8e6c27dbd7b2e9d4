import type { BuiltPackage } from "../../../diagnostics/src/project/dependencies/host";
import type { Item, Outline } from "../../../diagnostics/src/project/dependencies/outline/item";
import { cachedOutline } from "./outline-cache";

/** About 15 MB. */
const MOST_ITEMS = 60_000;

/** The outlines that stay in memory from one check to the next. */
export class HeldOutlines {
  private readonly downloaded = new Map<string, Outline>();
  private readonly own = new Map<string, Outline>();
  private itemCount = 0;

  /** The user's packages may have changed. */
  startCheck(): void {
    this.own.clear();
    if (this.itemCount <= MOST_ITEMS) return;
    this.downloaded.clear();
    this.itemCount = 0;
  }

  /** Pauses after each source file that has to be read. */
  *of(built: BuiltPackage): Generator<void, Outline> {
    const held = built.isOwn ? this.own : this.downloaded;
    const known = held.get(built.manifest);
    if (known) return known;
    const cached = yield* cachedOutline(built);
    let items: Item[] | undefined;
    const load = (): Item[] => {
      const loaded = cached.items();
      if (!built.isOwn) this.itemCount += loaded.length;
      return loaded;
    };
    const outline = { ...cached, items: () => (items ??= load()) };
    held.set(built.manifest, outline);
    return outline;
  }
}
