/** The import rules of docs/architecture.md. */
module.exports = {
  forbidden: [
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    { name: "core-has-no-io", severity: "error", from: { path: "^diagnostics/" }, to: { dependencyTypes: ["core"] } },
    {
      name: "core-knows-no-editor",
      severity: "error",
      from: { path: "^diagnostics/" },
      to: { path: "^(server/|client/|protocol/|vscode$|node_modules/(@types/)?vscode)" },
    },
    {
      name: "only-diagnosis-reads-wording",
      severity: "error",
      from: { pathNot: "^diagnostics/src/diagnosis/" },
      to: { path: "^diagnostics/src/diagnosis/(evidence|reader)\\.ts$" },
    },
    {
      name: "server-knows-no-vscode",
      severity: "error",
      from: { path: "^(server|protocol)/" },
      to: { path: "^(client/|vscode$|node_modules/(@types/vscode|vscode-languageclient)/)" },
    },
    {
      name: "client-shares-only-the-protocol",
      severity: "error",
      from: { path: "^client/" },
      to: { path: "^(server|diagnostics)/" },
    },
    {
      name: "protocol-carries-no-logic",
      severity: "error",
      from: { path: "^protocol/" },
      to: { path: "^(server|diagnostics)/", dependencyTypesNot: ["type-only"] },
    },
    {
      name: "one-module-starts-processes",
      severity: "error",
      from: { pathNot: "^server/src/system/run-process\\.ts$" },
      to: { path: "^(node:)?child_process$" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
