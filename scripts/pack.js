// `npm run pack` writes a tarball of each package, which any project can install.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { packInto } from "./tarballs.js";
import { root } from "./workspace.js";

const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
const count = Object.keys(packInto(folder)).length;
console.log(`Packed ${count} packages. In your project, install them all, or only those that you need:

  npm install ${join(folder, "*.tgz")}
  npm install ${join(folder, "{core,codec,io,png}.tgz")}`);
