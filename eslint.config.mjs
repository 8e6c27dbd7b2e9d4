import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const source = ["diagnostics/src/**/*.ts", "protocol/**/*.ts", "server/src/**/*.ts", "client/src/**/*.ts"];

export default typescript.config(
  { ignores: ["dist", "node_modules", "test-results", "**/target"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: source,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
          message: "No mutable state at module level.",
        },
      ],
    },
  },
);
