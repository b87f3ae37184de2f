import { describe, test } from "vitest";
import { BUILT_INS } from "../../test/built-ins.js";
import { operationCases } from "../index.js";

for (const { label, operation, options } of BUILT_INS) {
  describe(label, () => {
    // Without the runner's context a case that is not checked throws, so none is skipped unseen.
    for (const { name, run } of operationCases(operation, options)) test(name, () => run());
  });
}
