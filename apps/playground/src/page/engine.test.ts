import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Engine } from "./engine.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const workers = [];
  const engine = new Engine(() => {
    const worker = { got: [], terminate: vi.fn(), postMessage: ({ recipe }) => worker.got.push(recipe.name) };
    workers.push(worker);
    return worker;
  });
  const recipe = (name, id = 0) => ({ name, source: { id, values: {} } });
  const reply = (data) => workers.at(-1).onmessage({ data });
  reply({ type: "ready", catalog: {} });
  return {
    workers,
    reply,
    render: (name, id) => engine.render(recipe(name, id), {}),
    save: (name) => engine.save(recipe(name)),
  };
}

test("of several renderings, those between are never started and only the last is given", async () => {
  const { workers, render, reply } = setUp();
  const results = [render("a"), render("b"), render("c")];
  reply({ type: "failed", message: "A stale error is dropped too." });
  reply({ type: "rendered", rendering: "of c" });
  expect([await Promise.all(results), workers[0].got]).toEqual([
    [undefined, undefined, "of c"],
    ["a", "c"],
  ]);
});

test("a worker that is stuck on stale work is replaced, but not before that pays", async () => {
  const { workers, render, reply } = setUp();
  const stale = render("slow");
  render("quick");
  vi.advanceTimersByTime(60_000);
  reply({ type: "opened", milliseconds: 5000 });
  vi.advanceTimersByTime(5000);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect([await stale, workers[0].terminate.mock.calls.length, workers[1].got]).toEqual([undefined, 1, ["quick"]]);
});

test("the reading of a file that is no longer wanted is given up", () => {
  const { workers, render } = setUp();
  render("huge", 1);
  render("small", 2);
  vi.advanceTimersByTime(1000);
  expect(workers.map(({ got }) => got)).toEqual([["huge"], ["small"]]);
});

test("a save outlasts later edits", async () => {
  const { workers, render, save, reply } = setUp();
  const saved = save("file");
  reply({ type: "opened", milliseconds: 0 });
  render("edit");
  vi.advanceTimersByTime(60_000);
  reply({ type: "saved", saved: "bytes" });
  expect([await saved, workers.map(({ got }) => got)]).toEqual(["bytes", [["file", "edit"]]]);
});

test("a worker that breaks fails its job, and the next job gets a new one", async () => {
  const { workers, render } = setUp();
  const broken = render("a");
  workers[0].onerror({ message: "Out of memory." });
  await expect(broken).rejects.toThrow("The worker stopped. Out of memory.");
  render("b");
  expect(workers[1].got).toEqual(["b"]);
});
