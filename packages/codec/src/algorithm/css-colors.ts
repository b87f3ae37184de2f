// color-name freezes its table on import, so a bundler keeps it for every module that imports it. As a file of its own
// in dist, this one is left out of programs that parse no colour.
import names from "color-name";

export const cssColors: Readonly<Record<keyof typeof names, readonly number[]>> = names;
