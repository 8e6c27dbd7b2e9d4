import os from "node:os";

/** Results come in the order of `items`. After a rejection, no further item is started. */
export async function mapInParallel<T, R>(
  items: readonly T[],
  run: (item: T, index: number) => Promise<R>,
  width = os.availableParallelism(),
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (errors.length > 0) return;
      results[index] = await run(item, index);
    }
  };
  await Promise.all(Array.from({ length: width }, () => work().catch((error: unknown) => errors.push(error))));
  if (errors.length > 0) throw errors[0];
  return results;
}
