// One of the threads of a batch.
import { type Job, type Outcome, runJob } from "./batch.js";
import { type Plan, planConversion, type Request } from "./convert/plan.js";

const controller = new AbortController();
const channel = new BroadcastChannel("gil-abort");
channel.onmessage = () => controller.abort();

let plan: Plan | undefined;

export default async ({ job, request }: { job: Job; request: Request }): Promise<Outcome> => {
  // The main thread has checked the command line, and shown its warnings.
  plan ??= await planConversion("", request, () => {});
  return runJob(job, plan, controller.signal);
};
