import { perform } from "./perform.js";

self.onmessage = async ({ data }) => {
  const [reply, transfer] = await perform(data);
  self.postMessage(reply, { transfer });
};
