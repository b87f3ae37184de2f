// `npm run pack` writes a tarball of each package, which any project can install.
import { rmSync } from "node:fs";
import { join, sep } from "node:path";
import { packInto } from "./tarballs.js";
import { root } from "./workspace.js";

const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
const count = Object.keys(packInto(folder)).length;
// The patterns stay outside the quotes, for the shell to expand.
const quoted = /^[\w./:\\-]+$/.test(folder) ? folder : `"${folder}"`;
console.log(`Packed ${count} packages. In your project, install them all, or only those that you need:

  npm install ${quoted}${sep}*.tgz
  npm install ${quoted}${sep}{core,codec,io,png}.tgz`);
