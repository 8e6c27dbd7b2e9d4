import {
  MessageType,
  ShowMessageNotification,
  type Connection,
  type WorkDoneProgressServerReporter,
} from "vscode-languageserver";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import type { ServerNotifications, Status } from "../../../protocol/messages";
import { Cancelled, Failure, messageOf } from "../system/failure";

/** What the user hears from the server: progress, status, and each failure once. */
export class Reporter {
  /** Other editors would log Errata's own notifications as unknown. */
  speaksErrata = false;
  private checks = 0;
  private trying = false;
  private trusted = true;
  private failure: string | undefined;
  private lastStatus = "";
  private pagesPending = false;
  private readonly shown = new Set<string>();

  constructor(private readonly connection: Connection) {}

  log(line: string): void {
    this.connection.console.info(withoutControls(line));
  }

  failed(error: unknown): void {
    if (error instanceof Cancelled) return;
    const message = userMessage(error);
    this.failure = message;
    this.sendStatus();
    if (this.shown.has(message)) return;
    this.shown.add(message);
    this.connection.console.error(
      error instanceof Error && !(error instanceof Failure) ? withoutControls(error.stack ?? message) : message,
    );
    this.say(MessageType.Error, message);
  }

  say(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: asNotification(message) });
  }

  /** After a good check, the same failure is news again. Those that a good check does not end stay said. */
  private recovered(): void {
    for (const message of this.shown) if (/^(cargo|rustc|The toolchain) /.test(message)) this.shown.delete(message);
    this.failure = undefined;
  }

  async whileChecking<T>(name: string, cancel: () => void, run: () => Promise<T>): Promise<T> {
    const started = performance.now();
    const running = run();
    this.checks++;
    this.sendStatus();
    // VS Code has Errata's own status item, and would show a second one for this.
    const progress = this.speaksErrata ? undefined : this.beginProgress(name, cancel);
    try {
      const result = await running;
      this.log(`Checked ${name} in ${Math.round(performance.now() - started)} ms.`);
      this.recovered();
      return result;
    } finally {
      void progress?.then((bar) => bar?.done());
      this.checks--;
      this.sendStatus();
    }
  }

  setTrying(trying: boolean): void {
    this.trying = trying;
    this.sendStatus();
  }

  setTrusted(trusted: boolean): void {
    this.trusted = trusted;
    this.sendStatus();
  }

  pagesChanged(): void {
    if (this.pagesPending) return;
    this.pagesPending = true;
    setImmediate(() => {
      this.pagesPending = false;
      this.notify("errata/pagesChanged", {});
    });
  }

  /** The check does not wait for the client to set up its progress bar. */
  private beginProgress(name: string, cancel: () => void): Promise<WorkDoneProgressServerReporter | undefined> {
    return this.connection.window.createWorkDoneProgress().then(
      (bar) => {
        bar.begin("Errata", undefined, `checking ${asNotification(name)}`, true);
        bar.token.onCancellationRequested(cancel);
        return bar;
      },
      () => undefined,
    );
  }

  private status(): Status {
    if (!this.trusted)
      return {
        state: "untrusted",
        message: "Errata explains codes here, but runs no compiler until you trust this folder.",
      };
    if (this.checks > 0) return { state: "checking", message: "Checking the project." };
    if (this.failure) return { state: "failed", message: this.failure };
    return this.trying
      ? { state: "trying", message: "Trying fixes on a copy." }
      : { state: "idle", message: "Errata is idle." };
  }

  private sendStatus(): void {
    const status = this.status();
    if (JSON.stringify(status) === this.lastStatus) return;
    this.lastStatus = JSON.stringify(status);
    this.notify("errata/status", status);
  }

  private notify<Method extends keyof ServerNotifications>(method: Method, params: ServerNotifications[Method]): void {
    if (this.speaksErrata) void this.connection.sendNotification(method, params);
  }
}

export function userMessage(error: unknown): string {
  const message =
    error instanceof Failure ? error.message : `Errata failed: ${messageOf(error)}. Its log has the details.`;
  return asNotification(message);
}

/** VS Code turns `[text](command:...)` in a notification into a link that runs the command. */
function asNotification(text: string): string {
  return withoutControls(text).replace(/\s+/g, " ").replaceAll("](", "] (");
}
