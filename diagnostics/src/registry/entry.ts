export interface Example {
  /** The whole example, hidden lines included and their `# ` marks removed. */
  source: string;
  expect: "fail" | "pass" | "ignore";
  codes: string[];
  edition?: string;
  /** On a lint's page, the example that sets it off. */
  warns?: true;
  /** Lines of `source`, from 0, that the explanation hides. */
  hiddenLines: number[];
}

export interface Entry {
  /** `E0382`, `ABC0042`, `unused_mut` or `clippy::needless_return`. */
  code: string;
  title: string;
  /** retired: no longer emitted; unexplained: registered with no long text; removed: commented out. */
  status: "active" | "retired" | "unexplained" | "removed";
  /** As its author wrote it, with fence attributes and hidden lines. */
  markdown: string;
  examples: Example[];
}
