import { locate } from "#locate";
import type { Job, Reply, Thread } from "./tasks.js";

export async function startThread(job: Job): Promise<Thread> {
  const url = locate();
  // Bundlers look for exactly the second form.
  const worker = url
    ? new Worker(url, { type: "module" })
    : new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  const reply = new Promise<Reply>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(job, [job.file.buffer]);
  });
  return { reply, stop: () => worker.terminate() };
}
