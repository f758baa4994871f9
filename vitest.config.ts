import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

const suite = (name: string, include: string[]) => ({
  resolve: { alias },
  test: { name, include, testTimeout: 180_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    projects: [
      suite("unit", ["packages/*/test/**/*.test.ts", "test/*.test.ts"]),
      suite("gp", ["test/gp/*.test.ts"]),
      suite("system", ["test/system/*.test.ts"]),
    ],
  },
});
