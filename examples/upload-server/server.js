import { createServer } from "node:http";
import { gil } from "@gil-ts/all";

export const server = createServer(async (request, response) => {
  try {
    const thumbnail = gil(request).resize({ width: 200, height: 200, enlarge: false }).srgb();
    const bytes = await thumbnail.encode("jpeg", { quality: 85 });
    response.writeHead(200, { "content-type": "image/jpeg" }).end(bytes);
  } catch ({ code, message }) {
    response.writeHead(400, { "content-type": "application/json" }).end(JSON.stringify({ code, message }));
  }
}).listen(process.env.PORT ?? 8080, "127.0.0.1");
