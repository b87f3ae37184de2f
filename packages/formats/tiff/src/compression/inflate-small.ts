/** Stands in for inflate-small.node.ts outside Node, where a stream needs no other thread and so no shortcut. */
export const inflateSmall = (_stream: Uint8Array, _mostBytes: number): Uint8Array | undefined => undefined;
