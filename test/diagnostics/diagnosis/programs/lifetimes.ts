import type { Programs } from "./program";

export default {} satisfies Programs;
