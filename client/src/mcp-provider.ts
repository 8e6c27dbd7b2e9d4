// Offers `errata mcp` to VS Code's agents. The editor starts it when one of them needs it.
import * as vscode from "vscode";

/** As package.json contributes it. */
const PROVIDER = "errata";
/** Before, the API is missing, or only proposed and throws. */
const FIRST_MINOR = 101;

/** What Errata uses of that API. The project is built against the types of an older editor. */
interface McpApi {
  McpStdioServerDefinition: new (
    label: string,
    command: string,
    args: string[],
    env: Record<string, string>,
    version: string,
  ) => { cwd?: vscode.Uri };
  lm?: {
    registerMcpServerDefinitionProvider?(
      id: string,
      provider: {
        onDidChangeMcpServerDefinitions: vscode.Event<void>;
        provideMcpServerDefinitions(): Promise<object[]>;
      },
    ): vscode.Disposable;
  };
}

const api = vscode as unknown as McpApi;

export function registerMcpProvider(context: vscode.ExtensionContext): void {
  const [major = 0, minor = 0] = vscode.version.split(".").map(Number);
  if ((major === 1 && minor < FIRST_MINOR) || !api.lm?.registerMcpServerDefinitionProvider) return;
  const changed = new vscode.EventEmitter<void>();
  const manifests = vscode.workspace.createFileSystemWatcher("**/Cargo.toml", false, true, true);
  context.subscriptions.push(
    changed,
    manifests,
    manifests.onDidCreate(() => changed.fire()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => changed.fire()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => changed.fire()),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("errata") && changed.fire()),
    api.lm.registerMcpServerDefinitionProvider(PROVIDER, {
      onDidChangeMcpServerDefinitions: changed.event,
      provideMcpServerDefinitions: () => definitions(context),
    }),
  );
}

/** None without trust, since a check runs the project's build scripts. */
async function definitions(context: vscode.ExtensionContext): Promise<object[]> {
  const folders = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
  const found: object[] = [];
  for (const folder of folders) {
    const label = folders.length > 1 ? `Errata (${folder.name})` : "Errata";
    if (folder.uri.scheme === "file" && (await holdsPackage(folder.uri)))
      found.push(definition(context, label, folder.uri));
  }
  return found;
}

function definition(context: vscode.ExtensionContext, label: string, folder: vscode.Uri): object {
  const settings = vscode.workspace.getConfiguration("errata", folder);
  const cargoPath = settings.get("cargoPath", "");
  const args = [
    context.asAbsolutePath("dist/errata.js"),
    "mcp",
    ...(settings.get("check.command") === "clippy" ? ["--clippy"] : []),
    ...(cargoPath ? [`--cargo-path=${cargoPath}`] : []),
    ...settings.get<string[]>("check.extraArgs", []).map((arg) => `--cargo-arg=${arg}`),
  ];
  // On the desktop, the editor's own program stands in for Node.
  const env = { ...settings.get<Record<string, string>>("check.extraEnv"), ELECTRON_RUN_AS_NODE: "1" };
  const { version } = context.extension.packageJSON as { version: string };
  const server = new api.McpStdioServerDefinition(label, process.execPath, args, env, version);
  server.cwd = folder;
  return server;
}

/** Whether there is a Cargo.toml in the folder, or in one directly inside it. */
async function holdsPackage(folder: vscode.Uri): Promise<boolean> {
  const { fs } = vscode.workspace;
  const entries = await fs.readDirectory(folder).then(undefined, () => []);
  const inner = entries.filter(([, type]) => type & vscode.FileType.Directory).map(([name]) => name);
  const hasManifest = (name: string): Thenable<boolean> =>
    fs.stat(vscode.Uri.joinPath(folder, name, "Cargo.toml")).then(
      () => true,
      () => false,
    );
  return (await hasManifest(".")) || (await Promise.all(inner.map(hasManifest))).includes(true);
}
