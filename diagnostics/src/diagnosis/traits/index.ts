export const TRAIT_READERS = [] as const;
