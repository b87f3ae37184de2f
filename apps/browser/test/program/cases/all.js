import { gil } from "@gil-ts/all";

export default {
  "reads a file whose format it has to load": async ({ load }) => gil(await load("in.ppm")).toImage(),
  "writes a Blob": async ({ picture }) => new Uint8Array(await (await gil(picture).toBlob("png")).arrayBuffer()),
  "takes a Response through steps": async ({ load }) =>
    gil(new Response(await load("in.ppm")))
      .flip()
      .resize({ width: 20 })
      .blur({ sigma: 1 })
      .equalize()
      .toImage(),
};
