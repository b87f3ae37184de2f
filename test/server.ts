import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Serves `file.bytes` by ranges on loopback. `file` can be changed between requests, and gets their counts. */
export async function serve(file) {
  Object.assign(file, { sent: 0, requests: 0 });
  const server = createServer((request, response) => {
    const { bytes, etag = '"1"', status, ignoresRanges, longest = Infinity, breaksAfter = Infinity } = file;
    const [start, last] = /(\d+)-(\d+)/.exec(request.headers.range).slice(1).map(Number);
    const body = ignoresRanges ? bytes : bytes.subarray(start, Math.min(last + 1, start + longest));
    const range = ignoresRanges ? {} : { "content-range": `bytes ${start}-${start + body.length - 1}/${bytes.length}` };
    response.writeHead(status ?? (ignoresRanges ? 200 : body.length > 0 ? 206 : 416), {
      ...(etag && { etag }),
      "content-length": body.length,
      ...range,
    });
    file.requests++;
    file.sent += Math.min(body.length, breaksAfter);
    if (body.length <= breaksAfter) response.end(body);
    else response.write(body.subarray(0, breaksAfter), () => response.socket.end());
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/image?key=secret`;
}
