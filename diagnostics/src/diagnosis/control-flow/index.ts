export const CONTROL_FLOW_READERS = [] as const;
