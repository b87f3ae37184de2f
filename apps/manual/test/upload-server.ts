import { once } from "node:events";
import { afterAll } from "vitest";

/** Starts the example on a free port, and gives a function that posts bytes to it. */
export async function startUploadServer() {
  process.env.PORT = "0";
  const { server } = await import("../../../examples/upload-server/server.js");
  if (!server.listening) await once(server, "listening");
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  const url = `http://127.0.0.1:${server.address().port}/`;
  return Object.assign((body) => fetch(url, { method: "POST", body }), { url });
}
