/** Returns a function to await inside long work; now and then it lets requests through. */
export function periodicYield(sliceMs = 2): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < sliceMs) return;
    await new Promise(setImmediate);
    sliceStart = performance.now();
  };
}

const BURST_MS = 15;

/** An editor sends a burst of requests when it starts or opens a file. Background work lets them go first. */
export function afterBurst(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, BURST_MS));
}
