/** Characters that JSON leaves as they are, but that break a line, or hide or reorder the code around them. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** An option's value as TypeScript. All text from a user or a file enters the code through here. */
export function literal(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value).replace(UNSEEN, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`);
  }
  if (value instanceof File) return `gil(${literal(value.name)})`;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const key = (name: string) => (/^[a-z]\w*$/i.test(name) ? name : `[${literal(name)}]`);
  const members = Object.entries(value).map(([name, member]) => `${key(name)}: ${literal(member)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}
