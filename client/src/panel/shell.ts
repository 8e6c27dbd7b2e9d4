import { markup } from "./render/markup";

export interface ShellParts {
  /** The origin that the extension's own files are served from. */
  source: string;
  nonce: string;
  script: string;
  styles: string;
}

/** The webview's document. Its policy allows one script, one style sheet, and nothing inline or remote. */
export function renderShell({ source, nonce, script, styles }: ShellParts): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${source}; script-src 'nonce-${nonce}'`;
  return markup`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href="${styles}" />
        <title>Errata</title>
      </head>
      <body>
        <nav id="toolbar" aria-label="Panel"></nav>
        <main id="page" tabindex="-1"></main>
        <div id="announcements" class="unseen" role="status"></div>
        <script nonce="${nonce}" src="${script}"></script>
      </body>
    </html>`.html;
}
