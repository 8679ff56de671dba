// A real VS Code workbench with the packaged extension installed, shown in headless Chromium.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, before, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import {
  type Browser,
  chromium,
  type FrameLocator,
  type Locator,
  type Page,
} from "playwright-core";

const MAIN = path.resolve(".workbench/node_modules/code-server/lib/vscode/out/server-main.js");
const PATIENCE_MS = Number(process.env.REFRAIN_PATIENCE ?? 120) * 1_000;
const PICTURES = process.env.REFRAIN_PICTURES;

export const VIEW = '.pane:has([aria-label="Abstractions Section"])';
export const ROW = `${VIEW} .monaco-list-row`;
const ACTION = ".action-widget .monaco-list-row.action";

const QUIET_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "window.autoDetectColorScheme": true,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

export interface Setup {
  /** The folder of which a copy is opened. */
  readonly project: string;
  readonly settings?: Record<string, unknown>;
  readonly untrusted?: boolean;
  /** The folder of another extension to install. */
  readonly beside?: string;
}

export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly browser: Browser,
    private readonly server: ChildProcess,
  ) {}

  static async start({ project, settings, untrusted, beside }: Setup): Promise<Workbench> {
    const home = fs.mkdtempSync(path.join(tmpdir(), "refrain-workbench-"));
    const folder = path.join(home, path.basename(project));
    fs.cpSync(project, folder, { recursive: true });
    fs.mkdirSync(path.join(home, "data/User"), { recursive: true });
    fs.writeFileSync(
      path.join(home, "data/User/settings.json"),
      JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
    );

    if (beside) {
      fs.cpSync(beside, path.join(home, "extensions", path.basename(beside)), { recursive: true });
    }

    const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" };
    const main = [
      MAIN,
      "--user-data-dir",
      `${home}/data`,
      "--extensions-dir",
      `${home}/extensions`,
    ];
    execFileSync(process.execPath, [...main, "--install-extension", "refrain.vsix"], {
      env,
      stdio: "pipe",
    });
    const browser = await launchBrowser();
    const server = spawn(
      process.execPath,
      [
        ...main,
        ...["--host", "127.0.0.1", "--port", "0", "--without-connection-token"],
        ...["--accept-server-license-terms", "--disable-telemetry", "--disable-update-check"],
        ...(untrusted ? [] : ["--disable-workspace-trust"]),
      ],
      { env, detached: true, stdio: ["ignore", "pipe", "ignore"] },
    );
    let log = "";
    server.stdout.on("data", (chunk) => (log += String(chunk)));

    const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    page.setDefaultTimeout(PATIENCE_MS);
    const workbench = new Workbench(page, folder, browser, server);
    try {
      const port = await until(() => /listening on (\d+)/.exec(log)?.[1]);
      await page.goto(`http://127.0.0.1:${port}/?folder=${encodeURIComponent(folder)}`);
      await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
    } catch (error) {
      await workbench.stop();
      throw error;
    }
    return workbench;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    if (this.server.pid !== undefined && this.server.exitCode === null) {
      // The whole group: the workbench, its extension host and the language server.
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    fs.rmSync(path.dirname(this.folder), { recursive: true, maxRetries: 5 });
  }

  /** The first visible element that matches and has the text. */
  find(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(`${selector}:visible`, { hasText }).first();
  }

  /** Repeats a gesture until something shows. VS Code drops a menu or a hover when news arrives. */
  summon(gesture: () => Promise<void>, wanted: Locator): Promise<string> {
    return until(async () => {
      await gesture();
      return wanted.innerText({ timeout: 5_000 }).catch(() => undefined);
    });
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.find(".quick-input-box input").fill(`>${title}`);
    await this.find(".quick-input-list .monaco-list-row", title).click();
  }

  /** Opens the code actions, until one with this title is among them. Gives all their titles. */
  async actions(title: string | RegExp): Promise<string[]> {
    await this.summon(
      async () => {
        if (await this.find(ACTION).isVisible()) {
          await this.page.keyboard.press("Escape");
        }
        await this.page.keyboard.press("Control+.");
      },
      this.find(ACTION, title),
    );
    return this.page.locator(`${ACTION} .title`).allInnerTexts();
  }

  /** Chooses one of the code actions that are open. */
  async choose(title: string | RegExp): Promise<void> {
    await until(async () => {
      if (await this.find(`${ACTION}.focused`, title).isVisible()) {
        return true;
      }
      await this.page.keyboard.press("ArrowDown");
      return undefined;
    });
    await this.page.keyboard.press("Enter");
  }

  async select(file: string, line: number, column: number, length: number): Promise<void> {
    await this.open(file, line, column);
    for (let i = 0; i < length; i++) {
      await this.page.keyboard.press("Shift+ArrowRight");
    }
  }

  /** The view starts with room for three rows, and a row out of sight is not on the page. */
  async enlargeView(): Promise<void> {
    const box = await this.find(VIEW).boundingBox();
    const { x, y } = box ?? { x: 0, y: 0 };
    await this.page.mouse.move(x + 100, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + 100, y - 220, { steps: 4 });
    await this.page.mouse.up();
  }

  /** The page of a review, or of a comparison. */
  get review(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  /** With REFRAIN_PICTURES naming a folder, saves a screenshot there in each theme. */
  async picture(name: string): Promise<void> {
    for (const colorScheme of PICTURES ? (["dark", "light"] as const) : []) {
      await this.page.emulateMedia({ colorScheme });
      await this.find(`.monaco-workbench.${colorScheme === "dark" ? "vs-dark" : "vs"}`).waitFor();
      // Nothing tells when a webview has taken on the theme.
      await setTimeout(1_000);
      await this.page.screenshot({ path: `${PICTURES}/${name}-${colorScheme}.png` });
    }
  }

  async open(file: string, line = 1, column = 1): Promise<void> {
    await this.find(".explorer-folders-view .monaco-list-row", file).dblclick();
    const editor = this.find(`.editor-instance .monaco-editor.focused[data-uri$="${file}"]`);
    await editor.waitFor();
    await this.page.keyboard.press("Control+g");
    await this.find(".quick-input-box input").fill(`:${line}:${column}`);
    await this.find(".quick-input-list", `line ${line}`).waitFor();
    await this.page.keyboard.press("Enter");
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
    await editor.waitFor();
  }

  /** Saves everything, until the project's files on disk pass a check. */
  async saved(check: (files: Record<string, string>) => boolean): Promise<Record<string, string>> {
    return until(async () => {
      await this.command("File: Save All Files");
      const files = readFiles(this.folder);
      return check(files) ? files : undefined;
    });
  }

  /** The ids of the language server processes that this workbench has started. */
  languageServers(): number[] {
    const jar = `${path.dirname(this.folder)}/extensions/`;
    return execFileSync("ps", ["-A", "-ww", "-o", "pid=,args="], { encoding: "utf8" })
      .split("\n")
      .filter((line) => line.includes(jar) && line.endsWith("refrain.jar lsp"))
      .map((line) => parseInt(line));
  }
}

export type Step = (name: string, body: (code: Workbench) => Promise<void>) => void;

/**
 * Declares the steps of one workbench. Each starts where the last one ended, so a failure is
 * pictured and ends the run.
 */
export function inWorkbench(setup: Setup): Step {
  let code: Workbench;
  let onCourse = true;
  before(async () => {
    code = await Workbench.start(setup);
  });
  after(() => code.stop());
  return (name, body) => {
    it(name, async (test) => {
      if (!onCourse) {
        test.skip("an earlier step failed");
        return;
      }
      onCourse = false;
      try {
        await body(code);
        onCourse = true;
      } catch (failure) {
        await code.page.screenshot({ path: "out/failure.png" });
        throw failure;
      }
    });
  };
}

export function readFiles(folder: string): Record<string, string> {
  const names = fs.readdirSync(folder).filter((name) => /\.(rfn|scm|sld|clj|smt2)$/.test(name));
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

/** Polls until there is a value. */
export async function until<T>(poll: () => T | undefined | Promise<T | undefined>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const value = await poll();
    if (value !== undefined) {
      return value;
    }
    await setTimeout(200);
  }
  throw new Error(`Gave up waiting for ${poll.toString()}`);
}

function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
