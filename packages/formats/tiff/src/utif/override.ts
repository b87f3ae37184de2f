/**
 * Runs synchronous `work` with some members of one of utif's objects replaced. They are put back afterwards, since the
 * program may use utif too.
 */
export function withOverrides<Owner extends object, T>(owner: Owner, overrides: Partial<Owner>, work: () => T): T {
  const before = { ...owner };
  Object.assign(owner, overrides);
  try {
    return work();
  } finally {
    for (const key in overrides) owner[key] = before[key];
  }
}
