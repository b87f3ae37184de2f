import { expectTypeOf, test } from "vitest";
import * as gil from "../index.js";

const { option } = gil;

test("an Operation's options are typed by its schema", () => {
  const blur = gil.defineOperation({
    name: "blur",
    summary: "",
    options: {
      sigma: option.number({ summary: "", required: true }),
      passes: option.integer({ summary: "", default: 1 }),
      edge: option.choice(["clamp", "wrap"], { summary: "", default: "clamp" }),
      label: option.string({ summary: "" }),
    },
    apply(view, options) {
      expectTypeOf(options).toEqualTypeOf<{
        readonly sigma: number;
        readonly passes: number;
        readonly edge: "clamp" | "wrap";
        readonly label: string | undefined;
      }>();
      return view;
    },
  });
  const image = gil.createImage(gil.rgb8, 1, 1);
  blur.apply(image, { sigma: 1, edge: "wrap" });
  // @ts-expect-error: not a choice
  blur.apply(image, { sigma: 1, edge: "mirror" });
  // @ts-expect-error: not a choice
  option.choice(["clamp"], { summary: "", default: "wrap" });
  gil.createRegistry([blur]);
});

test("a format tag remembers its settings and what it writes", () => {
  const tag = gil.defineFormat({
    name: "tiny",
    extensions: ["tiny"],
    mimeType: "image/x-tiny",
    detect: () => true,
    write: {
      pixelFormats: [gil.gray8, gil.rgb8],
      settings: { level: option.integer({ summary: "", default: 6 }) },
      async open(_device, _header, settings) {
        expectTypeOf(settings).toEqualTypeOf<{ readonly level: number }>();
        return { writeRows: async () => {}, finish: async () => {} };
      },
    },
  });
  expectTypeOf<NonNullable<typeof tag.write>["pixelFormats"][number]>().toEqualTypeOf<gil.Gray8 | gil.Rgb8>();
  gil.createRegistry([tag, gil.createRegistry([tag])]);
});
