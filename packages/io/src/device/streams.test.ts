import { once } from "node:events";
import { createServer } from "node:http";
import { PassThrough, Writable } from "node:stream";
import { createImage, gray8 } from "@gil-ts/core";
import { expect, onTestFinished, test } from "vitest";
import { failsWith, toy } from "../../test/toy.js";
import { encodeView, openReader, readImage, writeRows, writeView } from "../index.js";

const image = createImage(gray8, 200, 200);
const file = await encodeView(image, toy);

async function serve(answer) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}

test("a server can answer a request that it has read, or refused", async () => {
  const url = await serve(async (request, response) => {
    response.end(
      await readImage(request, toy).then(
        ({ width }) => `${width}`,
        ({ code }) => code,
      ),
    );
  });
  const post = async (body) => (await fetch(url, { method: "POST", body })).text();
  expect([await post(file), await post(Buffer.alloc(2e7, "?"))]).toEqual(["200", "UNKNOWN_FORMAT"]);
});

test("a write to a client that goes away rejects with IO", async () => {
  let writing: Promise<void>;
  const url = await serve((_, response) => {
    writing = failsWith(writeView(response, createImage(gray8, 9000, 9000), toy), "IO");
  });
  await (await fetch(url)).body.cancel();
  await writing;
});

test("a write rejects when its stream was destroyed before it began, or is while rows are awaited", async () => {
  await failsWith(writeView(new PassThrough().destroy(), image, toy), "IO");
  const output = new PassThrough().resume();
  const reader = await openReader(file, toy);
  const stalled = {
    info: reader.info,
    bands: () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => output.destroy()) }) }),
  };
  await failsWith(writeRows(output, stalled, toy), "IO");
});

test.each([true, false])("with leaveOpen %s, a failure leaves a stream as its owner has asked", async (leaveOpen) => {
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const short = { info: image, async *bands() {} };
  await failsWith(writeRows(output, short, toy, { leaveOpen }), "INVALID_ARGUMENT");
  expect(output.destroyed).toBe(!leaveOpen);
});
