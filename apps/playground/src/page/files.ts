import { byId } from "./dom.js";

/** Calls `open` with each file that is picked, pasted, or dropped anywhere on the page. */
export function acceptFiles(formats: readonly string[], open: (file: File) => void): void {
  const input = byId("file", HTMLInputElement);
  const overlay = byId("drop", HTMLDivElement);
  byId("formats", HTMLSpanElement).textContent = formats.join(", ").toUpperCase();

  function take(event: Event, files: FileList | null | undefined): void {
    const file = files?.item(0);
    if (!file) return;
    event.preventDefault();
    open(file);
  }

  byId("open", HTMLButtonElement).addEventListener("click", () => input.click());
  input.addEventListener("change", (event) => {
    take(event, input.files);
    // Otherwise picking the same file again would not count as a change.
    input.value = "";
  });
  addEventListener("paste", (event) => take(event, event.clipboardData?.files));
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    overlay.hidden = false;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) overlay.hidden = true;
  });
  addEventListener("drop", (event) => {
    overlay.hidden = true;
    take(event, event.dataTransfer?.files);
  });
}
