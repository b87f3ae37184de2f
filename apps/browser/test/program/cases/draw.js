import { addMargins, composite, drawCircle } from "@gil-ts/draw";

export default {
  composites: ({ picture }) => composite(picture, picture.rotated90cw(), { x: 9, y: 4, opacity: 0.4 }),
  "adds margins": ({ picture }) => addMargins(picture, { all: 3, background: "navy" }),
  "draws a circle"({ picture }) {
    const image = picture.clone();
    drawCircle(image, { center: { x: 30, y: 20 }, radius: 15, color: "#f808", thickness: 3 });
    return image;
  },
};
