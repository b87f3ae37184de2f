import type { Step } from "@gil-ts/pipeline";
import type { Options } from "./fields.js";
import { literal } from "./literal.js";
import mandelbrotText from "./mandelbrot.ts?raw";
import ownOperationsText from "./own-operations.ts?raw";

export interface Program {
  /** The name of the file to read. Without one, the input is the sample picture. */
  readonly input: string | undefined;
  readonly options: Options;
  readonly steps: readonly Step[];
  /** Without one, the pipeline ends in an image. */
  readonly output?: { readonly name: string; readonly options: Options };
}

const SAMPLE = "virtualView(rgb8, 1440, 960, mandelbrot)";

/** What the sample and the playground's own Operations may need from core. */
const CORE_NAMES = ["defineOperation", "option", "rgb8", "viewPlan", "virtualView"];

const definitionOf = (name: string) =>
  ownOperationsText.split(/\nexport /).find((paragraph) => paragraph.startsWith(`const ${name} =`));

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Options are the last argument, and are left out if there are none. */
const call = (name: string, options: object = {}, ...first: string[]) =>
  `${name}(${[...first, ...(Object.keys(options).length > 0 ? [literal(options)] : [])].join(", ")})`;

/** A module for Node that writes what the page downloads. */
export function codeOf({ input, options, steps, output }: Program): string {
  const own = [...new Set(steps.map(({ operation }) => operation))].filter(definitionOf);
  const definitions = own.map(definitionOf);
  const isSample = input === undefined;
  const ownText = [...definitions, isSample ? SAMPLE : ""].join();
  const fromCore = CORE_NAMES.filter((name) => new RegExp(`\\b${name}\\b`).test(ownText));
  const imports = [
    `import { ${own.length > 0 ? "createGil, plugins" : "gil"} } from "@gil-ts/all";`,
    ...(fromCore.length > 0 ? [`import { ${fromCore.join(", ")} } from "@gil-ts/core";`] : []),
  ];
  const calls = [
    call("await gil", options, isSample ? SAMPLE : literal(input)),
    ...steps.map(({ operation, options }) => call(camelCase(operation), options)),
    output ? call("write", output.options, literal(output.name)) : "toImage()",
  ];
  const paragraphs = [
    imports.join("\n"),
    ...definitions,
    own.length > 0 && `const gil = createGil([${own.join(", ")}, ...plugins]);`,
    `${calls.join(steps.length > 0 ? "\n  ." : ".")};`,
    isSample && mandelbrotText.replace("export ", ""),
  ];
  return `${paragraphs.flatMap((text) => (text ? text.trim() : [])).join("\n\n")}\n`;
}
