export interface Debounced {
  (): void;
  dispose(): void;
}

/** Runs `action` once the calls pause. No timer is left while nothing happens. */
export function debounce(action: () => void, pauseMs: number): Debounced {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const dispose = (): void => clearTimeout(timer);
  const call = (): void => {
    dispose();
    timer = setTimeout(action, pauseMs);
  };
  return Object.assign(call, { dispose });
}
