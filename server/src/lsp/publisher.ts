import type { Connection, Diagnostic } from "vscode-languageserver";

/** Several projects, and the registry tools, may have something to say about one file. */
export class Publisher {
  private readonly byOwner = new Map<unknown, Map<string, Diagnostic[]>>();

  constructor(private readonly connection: Connection) {}

  /** Replaces all that the owner has published. An empty list is sent too, to say that a file is clean. */
  replace(owner: unknown, byUri: Map<string, Diagnostic[]>): void {
    const before = this.byOwner.get(owner);
    const kept = new Map([...byUri].filter(([, diagnostics]) => diagnostics.length > 0));
    if (kept.size > 0) this.byOwner.set(owner, kept);
    else this.byOwner.delete(owner);
    for (const uri of new Set([...byUri.keys(), ...(before?.keys() ?? [])])) this.send(uri);
  }

  private send(uri: string): void {
    const all = [...this.byOwner.values()].flatMap((byUri) => byUri.get(uri) ?? []);
    const distinct = new Map(
      all.map((diagnostic) => [JSON.stringify([diagnostic.range, diagnostic.message]), diagnostic]),
    );
    void this.connection.sendDiagnostics({ uri, diagnostics: [...distinct.values()] });
  }
}
