export const LIFETIME_READERS = [] as const;
