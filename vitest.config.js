import { defineConfig } from "vitest/config";

const SOURCES = "{packages,apps}/**/src/**";
const common = {
  setupFiles: ["./test/setup.ts"],
  testTimeout: 60_000,
  // Other packages are tested against as built, the way users get them.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    // The default keeps one core free, which on two cores runs the files one by one.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...common,
          name: "unit",
          include: [`${SOURCES}/*.test.ts`, "scripts/*.test.ts"],
          exclude: ["**/node_modules/**", "**/*.{shared,tools,browser}.test.ts"],
          typecheck: { enabled: true, include: [`${SOURCES}/*.test-d.ts`], tsconfig: "tsconfig.type-tests.json" },
        },
      },
      { test: { ...common, name: "tools", include: [`${SOURCES}/*.tools.test.ts`] } },
      { test: { ...common, name: "browser", include: [`${SOURCES}/*.browser.test.ts`], hookTimeout: 180_000 } },
      { test: { ...common, name: "shared", include: [`${SOURCES}/*.shared.test.ts`] } },
    ],
  },
});
