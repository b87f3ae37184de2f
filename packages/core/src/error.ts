export type ErrorCode =
  "UNKNOWN_FORMAT" | "CORRUPT" | "TRUNCATED" | "UNSUPPORTED" | "LIMIT" | "INCOMPATIBLE" | "INVALID_ARGUMENT" | "IO";

const BRAND = /* @__PURE__ */ Symbol.for("@gil-ts/core/GilError");

/** Every failure of gil-ts. Programs branch on `code`; the message is for people. */
export class GilError extends Error {
  override readonly name = "GilError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  // A plugin may bring its own copy of this package.
  static override [Symbol.hasInstance](value: unknown): value is GilError {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method, and must not claim every GilError
    if (this !== GilError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

export function invalidArgument(message: string): GilError {
  return new GilError("INVALID_ARGUMENT", message);
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Promise) return "a promise";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function checkInteger(name: string, value: number, min: number, max = Number.MAX_SAFE_INTEGER): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalidArgument(`${name} must be an integer ${range}, not ${show(value)}.`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(`${name} must be a function, not ${show(value)}.`);
}
