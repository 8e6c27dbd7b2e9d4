export const BORROW_READERS = [] as const;
