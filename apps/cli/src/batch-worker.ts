// One of the threads of a batch.
import { type Job, type Outcome, runJob } from "./batch.js";
import { type Conversion, conversionFor, type Request } from "./conversion.js";

const controller = new AbortController();
const channel = new BroadcastChannel("gil-abort");
channel.onmessage = () => controller.abort();

let conversion: Conversion | undefined;

export default async ({ job, request }: { job: Job; request: Request }): Promise<Outcome> => {
  // The main thread has checked the command line, and shown its warnings.
  conversion ??= await conversionFor("", request, () => {});
  return runJob(job, conversion, controller.signal);
};
