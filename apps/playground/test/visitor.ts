import { readFileSync } from "node:fs";
import type { Browser, BrowserContextOptions, Locator } from "playwright-core";
import sharp from "sharp";
import { expect, onTestFinished } from "vitest";

/** Opens the page, and gives what a user can do there. Each action waits until the page has caught up. */
export async function visit(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const problems: string[] = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().includes(url) || problems.push(`It fetched ${request.url()}`));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  async function after(action: Promise<unknown>) {
    await action;
    await page.locator("body[data-state=ready]").waitFor();
  }
  await after(page.goto(url));

  async function pick(control: Locator, file: File) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), control.click()]);
    await after(chooser.setFiles({ name: file.name, mimeType: "", buffer: Buffer.from(await file.arrayBuffer()) }));
  }

  const button = (name: string) => page.getByRole("button", { name, exact: true });
  return {
    page,
    after,
    button,
    step: (name: string) => page.getByRole("group", { name, exact: true }),
    text: (selector: string) => page.locator(selector).textContent(),
    pick,
    open: (file: File) => pick(button("Open a file…"), file),
    async add(name: string) {
      await button("Add a step").click();
      await after(page.getByRole("dialog").getByText(name, { exact: true }).click());
    },
    /** The canvas, without its alpha. */
    async shown() {
      const data = await page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
      return sharp(Buffer.from(data.split(",")[1], "base64")).removeAlpha();
    },
    async download(fileFormat = "png") {
      await after(page.getByLabel("File format").selectOption(fileFormat));
      const [download] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}
