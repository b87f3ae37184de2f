import { gil } from "@gil-ts/all";

export default {
  "reads a file whose format it has to load": async ({ load }) => gil(await load("in.ppm")).toImage(),
  "writes a Blob": async ({ picture }) => new Uint8Array(await (await gil(picture).toBlob("png")).arrayBuffer()),
  "takes a stream through steps": async ({ load }) =>
    gil(new Blob([await load("in.ppm")]).stream())
      .flip()
      .resize({ width: 20 })
      .blur({ sigma: 1 })
      .equalize()
      .toImage(),
};
