import type { Decompressor, Pieces, Wanted } from "../decompressor.js";
import type { StoredBytes } from "../stored-bytes.js";

/** Lends each strip or tile a workspace that an earlier one has done with, since many are smaller than that. */
export function pooled<Workspace>(
  create: () => Workspace,
  decompress: (workspace: Workspace, stored: StoredBytes, wanted: Wanted) => Pieces,
  close?: (workspace: Workspace) => void,
): Decompressor {
  const idle: Workspace[] = [];
  return {
    async *decompress(stored, wanted) {
      const workspace = idle.pop() ?? create();
      try {
        yield* decompress(workspace, stored, wanted);
      } finally {
        idle.push(workspace);
      }
    },
    close() {
      for (const workspace of idle.splice(0)) close?.(workspace);
    },
  };
}
