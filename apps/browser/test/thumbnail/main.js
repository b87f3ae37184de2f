import { encodeView, readImage } from "@gil-ts/io";
import { png } from "@gil-ts/png/still";
import { resize } from "@gil-ts/resample";

async function showThumbnail() {
  const image = await readImage(await (await fetch("in.png")).blob(), png);
  const file = await encodeView(resize(image, { width: 20 }), png);
  document.body.append(Object.assign(new Image(), { src: URL.createObjectURL(new Blob([file])) }));
}

showThumbnail();
