export const TYPE_READERS = [] as const;
