/** Returns a function to await inside long work; now and then it lets requests through. */
export function makeBreather(sliceMs = 2): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < sliceMs) return;
    await new Promise(setImmediate);
    sliceStart = performance.now();
  };
}
