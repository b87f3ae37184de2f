// Stands in for file.node.ts where there is no file system.
import { GilError } from "@gil-ts/core";
import type { OpenedInput, OpenedOutput } from "./opened.js";

export async function openFileInput(_path: string | URL): Promise<OpenedInput> {
  throw new GilError("IO", "A string is a path, and this runtime has no files. Pass a Blob, bytes or a stream.");
}

export async function openFileOutput(_path: string | URL): Promise<OpenedOutput> {
  throw new GilError("IO", "A string is a path, and this runtime has no files. Use encodeView, or pass a stream.");
}

export async function isSameFile(_first: unknown, _second: unknown): Promise<boolean> {
  return false;
}
