import type * as vscode from "vscode";
import type { Session } from "./session";

/** Loads the language client and starts the server on first use. */
export class LazySession {
  private session: Promise<Session> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  get isLoaded(): boolean {
    return this.session !== undefined;
  }

  load(): Promise<Session> {
    return (this.session ??= import("./session").then(({ Session }) => new Session(this.context)));
  }
}
