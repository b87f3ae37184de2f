import { isView, option, type RequiredOption, type View } from "@gil-ts/core";

/** An option that takes a second image. The Operation gets a view; a pipeline and the command also take a file for it. */
export function imageOption(summary: string): RequiredOption<View> {
  return option.custom(
    { expected: "a view or an image", domain: { kind: "image" }, accepts: isView },
    { summary, required: true },
  );
}
