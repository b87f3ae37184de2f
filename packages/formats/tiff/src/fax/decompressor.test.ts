import { expect, test } from "vitest";
import { bits, EOL, FAX, readWarily, tiny } from "../../test/files.js";

const ROWS = { ...FAX, ImageLength: 3 };
/** Four white pixels and four black ones. */
const HALVES = "1011 011";
const TOO_LONG = `${EOL} ${HALVES} ${EOL} 1111 011 ${EOL} ${HALVES}`;

test.each([
  ["RLE, whose rows start on a byte", `${HALVES} 0 10011 000 ${HALVES}`, { Compression: 2 }, [15, 0, 15], 0],
  ["Group 3 without end-of-line codes", `${HALVES} 10011 ${HALVES}`, {}, [15, 0, 15], 0],
  ["Group 3 with fill", `0000 ${EOL} ${HALVES} ${"0".repeat(99)} ${EOL} 10011 ${EOL} ${HALVES}`, {}, [15, 0, 15], 0],
  ["Group 3 with stray bits", `${EOL} ${HALVES} 101 ${EOL} 10011 ${EOL} ${HALVES}`, {}, [15, 0, 15], 1],
  ["Group 3 that closes early", `${EOL} ${HALVES} ${EOL.repeat(6)}`, {}, [15, 0, 0], 1],
  ["Group 4 that closes early", `001 ${HALVES} 1 1 ${EOL} ${EOL}`, { Compression: 4 }, [15, 15, 0], 1],
  ["a fax that is known to have bad rows", TOO_LONG, { CleanFaxData: 2 }, [15, 0, 15], 1],
])("reads %s", async (_, codes, fields, rows, warningCount) => {
  const { samples, warnings } = await readWarily(tiny(bits(codes), { ...ROWS, ...fields }));
  expect([samples, warnings.length]).toEqual([rows, warningCount]);
});

test.each([
  ["a Group 3 row that is too long", TOO_LONG, {}, [15, 0, 15]],
  ["a false code that runs into the end of its line", `${EOL} ${HALVES} ${EOL} 1 ${EOL} ${HALVES}`, {}, [15, 0, 15]],
  ["a broken end of line", `${EOL} ${HALVES} 000001000001 10011 ${EOL} ${HALVES}`, {}, [15, 15, 0]],
  ["an RLE row that is too long", `${HALVES} 0 1011 0011 ${HALVES}`, { Compression: 2 }, [15, 0, 15]],
  ["no code in the last row of Group 4", `001 ${HALVES} 1 1 0000000 1111111`, { Compression: 4 }, [15, 15, 0]],
  ["a Group 4 row that is too long", `001 ${HALVES} 1 011 001 ${HALVES}`, { Compression: 4 }, [15, 0, 15]],
])("goes on after %s, unless the read is strict", async (_, codes, fields, rows) => {
  const file = tiny(bits(codes), { ...ROWS, ...fields });
  const { samples, warnings } = await readWarily(file);
  expect(samples).toEqual(rows);
  expect(warnings).not.toEqual([]);
  await expect(readWarily(file, { strict: true })).rejects.toMatchObject({ code: "CORRUPT" });
});

test.each([
  ["uncompressed mode", "UNSUPPORTED", "0000001111 1111 1111 1111", { T6Options: 2 }],
  ["empty runs without end", "CORRUPT", "001 00110101 0000110111".repeat(99), {}],
  ["no code before the last row, since the later rows cannot be found", "CORRUPT", "1 0000000 1111111", {}],
  ["data that stops before the last row", "CORRUPT", "1 1", {}],
])("refuses %s as %s", async (_, code, codes, fields) => {
  await expect(readWarily(tiny(bits(codes), { ...ROWS, Compression: 4, ...fields }))).rejects.toMatchObject({ code });
});
