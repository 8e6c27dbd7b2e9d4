import { awaitOutsideAsync } from "./await-outside-async";
import { futureNotSend } from "./future-not-send";
import { recursiveAsync } from "./recursive-async";

export const CONCURRENCY_READERS = [awaitOutsideAsync, futureNotSend, recursiveAsync] as const;
