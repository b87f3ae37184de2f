import { NotChecked } from "../src/index.js";

/** The names of the cases, without their subject, by how they end. */
export async function resultsOf(cases) {
  const results = { passed: [], failed: [], notChecked: [] };
  for (const { name, run } of cases) {
    const list = await run().then(
      () => results.passed,
      (error) => (error instanceof NotChecked ? results.notChecked : results.failed),
    );
    list.push(name.slice(name.indexOf(": ") + 2));
  }
  return results;
}
