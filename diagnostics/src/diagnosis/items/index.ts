export const ITEM_READERS = [] as const;
