import { constants, type Stats } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, stat, unlink } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { GilError, type OutputDevice } from "@gil-ts/core";
import type { OpenedInput, OpenedOutput } from "./opened.js";

/** One system call moves less than 2 GiB. */
const MAX_TRANSFER = 2 ** 30;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EISDIR: "It is a folder, not a file.",
  ENOTDIR: "Part of its path is not a folder.",
  ENOSPC: "The disk is full.",
  EDQUOT: "The disk quota is used up.",
  EFBIG: "The file would be larger than the system allows.",
  EROFS: "The file system is read-only.",
  ENAMETOOLONG: "The name is too long.",
  ELOOP: "Its symbolic links form a loop.",
  EMFILE: "Too many files are open.",
};

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? "";

// The system's own message would name the temporary file.
function explained<T>(work: Promise<T>, missing = "There is no such file."): Promise<T> {
  return work.catch((cause: Error) => {
    if (cause instanceof GilError) throw cause;
    throw new GilError("IO", codeOf(cause) === "ENOENT" ? missing : (CAUSES[codeOf(cause)] ?? cause.message), {
      cause,
    });
  });
}

export async function openFileInput(path: string | URL): Promise<OpenedInput> {
  const looksLikeUrl = typeof path === "string" && /^(https?|data|file|blob):/i.test(path);
  const missing = looksLikeUrl ? "There is no such file. A string is always a path, never a URL." : undefined;
  const file = await explained(open(path, "r"), missing);
  try {
    const stats = await explained(file.stat());
    if (stats.isDirectory()) throw new GilError("IO", CAUSES.EISDIR);
    const regular = stats.isFile();
    let position = 0;
    const read = async (into: Uint8Array) => {
      const { bytesRead } = await explained(
        file.read(into, 0, Math.min(into.length, MAX_TRANSFER), regular ? position : null),
      );
      position += bytesRead;
      return bytesRead;
    };
    const seek = async (to: number) => {
      // An offset from a damaged file can be too large for the system to take.
      position = Math.min(to, stats.size);
    };
    return { device: regular ? { read, seek, size: stats.size } : { read }, close: () => file.close() };
  } catch (error) {
    await file.close();
    throw error;
  }
}

function outputDevice(file: FileHandle, regular: boolean): OutputDevice {
  let position = 0;
  const write = async (bytes: Uint8Array) => {
    for (let done = 0; done < bytes.length; ) {
      const length = Math.min(bytes.length - done, MAX_TRANSFER);
      const { bytesWritten } = await explained(file.write(bytes, done, length, regular ? position : null));
      done += bytesWritten;
      position += bytesWritten;
    }
  };
  const seek = async (to: number) => {
    position = to;
  };
  return { write, flush: async () => {}, ...(regular && { seek }) };
}

/** Where a path leads, even through links to a file that does not exist yet. `stat` has ruled out a loop. */
async function destinationOf(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : destinationOf(resolve(await realpath(dirname(path)), link));
}

async function replaceFile(path: string, existing: Stats | undefined): Promise<OpenedOutput> {
  // Renaming needs no permission on the file itself, but a file that is read-only is meant to stay.
  if (existing) await access(path, constants.W_OK);
  const destination = await destinationOf(path);
  const temporary = join(dirname(destination), `.gil-${crypto.randomUUID()}.tmp`);
  const file = await open(temporary, "wx", existing ? 0o600 : 0o666);
  const commit = async () => {
    if (existing) {
      // Only root may give a file away, and some file systems have no modes.
      await file.chown(existing.uid, existing.gid).catch(() => {});
      await file.chmod(existing.mode & 0o777).catch(() => {});
    }
    await file.close();
    await rename(temporary, destination);
  };
  return {
    device: outputDevice(file, true),
    commit: () => explained(commit()),
    discard: () => file.close().finally(() => unlink(temporary)),
  };
}

async function openOutput(path: string): Promise<OpenedOutput> {
  const existing = await stat(path).catch((error) => (codeOf(error) === "ENOENT" ? undefined : Promise.reject(error)));
  if (!existing || existing.isFile()) return replaceFile(path, existing);
  // A pipe or a device is written to, since renaming would remove it.
  const file = await open(path, "w");
  return { device: outputDevice(file, false), commit: () => explained(file.close()), discard: () => file.close() };
}

export async function openFileOutput(path: string | URL): Promise<OpenedOutput> {
  return explained(openOutput(typeof path === "string" ? path : fileURLToPath(path)), "Its folder does not exist.");
}

/** Whether an input and an output are paths of one existing file, through whatever links or spellings. */
export async function isSameFile(first: unknown, second: unknown): Promise<boolean> {
  const identityOf = async (path: unknown) =>
    typeof path === "string" || path instanceof URL ? stat(path, { bigint: true }).catch(() => undefined) : undefined;
  const [a, b] = await Promise.all([first, second].map(identityOf));
  return !!a?.isFile() && a.dev === b?.dev && a.ino === b.ino;
}
