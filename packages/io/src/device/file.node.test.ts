import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { open, rename } from "node:fs/promises";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { failsWith } from "../../test/toy.js";
import { openFileOutput } from "./file.node.js";

vi.mock("node:fs/promises", { spy: true });
vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.mocked(rename).mockReset();
});

const linux = test.runIf(process.platform === "linux");
const root = test.runIf(process.getuid?.() === 0);
const refusal = (code) => Object.assign(new Error(code), { code });

async function put(path, text = "new") {
  const output = await openFileOutput(path);
  await output.device.write(Buffer.from(text));
  await output.commit?.().catch((error) => output.discard().then(() => Promise.reject(error)));
}

function oldFile() {
  const folder = temporaryFolder();
  const path = join(folder, "image");
  fs.writeFileSync(path, "old");
  return { folder, path, state: () => [fs.readdirSync(folder), fs.readFileSync(path, "utf8")] };
}

async function spyOnHandles(method) {
  const handle = await open(import.meta.filename);
  await handle.close();
  const prototype = Object.getPrototypeOf(handle);
  return { real: prototype[method], spy: vi.spyOn(prototype, method) };
}

test("a replacement is synced while the old file is still in place, and a new file is not", async () => {
  const { folder, path, state } = oldFile();
  const seen = [];
  (await spyOnHandles("sync")).spy.mockImplementation(async () => void seen.push(state()[1]));
  await put(path);
  await put(join(folder, "other"));
  expect([seen, state()[1]]).toEqual([["old"], "new"]);
});

test("a sync that fails keeps the old file, unless the file system has none", async () => {
  const { path, state } = oldFile();
  (await spyOnHandles("sync")).spy.mockRejectedValueOnce(refusal("ENOSPC")).mockRejectedValueOnce(refusal("EINVAL"));
  await failsWith(put(path), "IO", "The disk is full");
  expect(state()).toEqual([["image"], "old"]);
  await put(path);
  expect(state()).toEqual([["image"], "new"]);
});

root.each([
  ["anything", () => true, [1234, 5678, 0o6664]],
  ["only the group", (uid) => uid === -1, [0, 5678, 0o2664]],
  ["nothing", () => false, [0, process.getgid?.(), 0o644]],
])("permissions where chown may change %s", async (_, allows, expected) => {
  const { path } = oldFile();
  fs.chownSync(path, 1234, 5678);
  fs.chmodSync(path, 0o6664);
  const { real, spy } = await spyOnHandles("chown");
  spy.mockImplementation(function (uid, gid) {
    return allows(uid) ? real.call(this, uid, gid) : Promise.reject(refusal("EPERM"));
  });
  await put(path);
  const { uid, gid, mode } = fs.statSync(path);
  expect([uid, gid, mode & 0o7777]).toEqual(expected);
});

linux.each(["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"])("%s/N is written where it stands", async (folder) => {
  const { path, state } = oldFile();
  const descriptor = fs.openSync(path, "w");
  fs.writeSync(descriptor, "before ");
  await put(`${folder}/${descriptor}`);
  fs.writeSync(descriptor, " after");
  fs.closeSync(descriptor);
  expect(state()).toEqual([["image"], "before new after"]);
});

linux("/dev/stdout appends to a log, and reaches a socket", () => {
  const { path, state } = oldFile();
  const program = `
    import { openFileOutput } from ${JSON.stringify(new URL("../../dist/device/file.node.js", import.meta.url))};
    process.stdout.write("");
    const output = await openFileOutput("/dev/stdout");
    await output.device.write(Buffer.alloc(Number(process.argv[1]), "+"));
    await output.commit?.();`;
  const run = (size, stdout) =>
    spawnSync(process.execPath, ["--input-type=module", "-e", program, size], { stdio: ["ignore", stdout, "inherit"] });
  const log = fs.openSync(path, "a");
  run("3", log);
  fs.closeSync(log);
  expect(state()).toEqual([["image"], "old+++"]);
  expect(run("900000", "pipe").stdout.length).toBe(900_000);
});

test("on Windows, a rename is tried again while the file is held, but not for ever", async () => {
  const { path, state } = oldFile();
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  for (const code of ["EPERM", "EBUSY", "EACCES"]) vi.mocked(rename).mockRejectedValueOnce(refusal(code));
  await put(path);
  expect(state()).toEqual([["image"], "new"]);
  vi.mocked(rename).mockRejectedValue(refusal("EPERM"));
  await failsWith(put(path, "newer"), "IO", "Close any reader");
  expect(state()).toEqual([["image"], "new"]);
});

linux("elsewhere, a refused rename is final", async () => {
  vi.mocked(rename).mockRejectedValueOnce(refusal("EPERM"));
  await failsWith(put(oldFile().path), "IO", "Permission is denied");
});
