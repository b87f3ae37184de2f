/** A device that gives `start`, and then `run` over and over. */
export function endless(start, run) {
  let at = 0;
  return {
    async read(into) {
      for (let index = 0; index < into.length; index++, at++)
        into[index] = at < start.length ? start[at] : run[(at - start.length) % run.length];
      return into.length;
    },
  };
}
