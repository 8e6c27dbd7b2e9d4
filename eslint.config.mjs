import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const source = ["diagnostics/src/**/*.ts", "protocol/**/*.ts", "server/src/**/*.ts", "client/src/**/*.ts"];

const noModuleState = {
  selector: ":matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
  message: "No mutable state at module level.",
};

/** The fields of a Problem, a Note or a Suggestion that hold the compiler's sentences. */
const wording = "/^(message|labels|notes|rendered)$/";
const noWording = {
  selector: `MemberExpression[property.name=${wording}], ObjectPattern > Property[key.name=${wording}]`,
  message: "Only diagnosis/ reads the compiler's wording. Add a fact to the kind of Diagnosis.",
};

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
      "no-nested-ternary": "error",
      "no-restricted-syntax": ["error", noModuleState],
    },
  },
  {
    files: ["diagnostics/src/**/*.ts"],
    // compiler/ builds problems, render/ prints their words and search/ indexes them. The other two are about registries.
    ignores: ["diagnostics/src/{diagnosis,compiler,render,search,registry,authoring}/**"],
    rules: { "no-restricted-syntax": ["error", noModuleState, noWording] },
  },
);
