export const OWNERSHIP_READERS = [] as const;
