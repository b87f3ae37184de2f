/** Vite 8 has the same cache, but keeps track of workers. It comes here, whereas Vite 7 ignores the condition. */
export function locate(): string | undefined {
  return undefined;
}
