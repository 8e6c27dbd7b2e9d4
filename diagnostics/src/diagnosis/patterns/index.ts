export const PATTERN_READERS = [] as const;
