import { execFile } from "node:child_process";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST = 17;
const ASCII = ["ANSI_X3.4-1968", "US-ASCII", ""];
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java. The message tells the user what to do. */
export class JavaNotFound extends Error {}

/** The Java of the setting if there is one; else the first that is new enough in the environment. */
export async function findJava(home: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const folders = home ? [path.join(home, "bin")] : foldersIn(environment);
  let tooOld: string | undefined;
  // A relative folder would be looked up in the workspace, which must not choose the executable.
  for (const folder of folders.filter((it) => path.isAbsolute(it))) {
    const java = path.join(folder, EXECUTABLE);
    const version = await versionOf(java);
    if (version !== undefined && version >= OLDEST) {
      return java;
    }
    if (version !== undefined) {
      tooOld ??= `${java} is Java ${version}`;
    }
  }
  const found = tooOld ?? (home ? `there is none in ${home}` : "none was found");
  const remedy = home ? "Correct or clear" : "Install it, or put its folder in";
  throw new JavaNotFound(
    `Refrain needs Java ${OLDEST} or later, but ${found}. ${remedy} the setting refrain.java.home.`,
  );
}

/** The files of options to start the server with. Its usual heap may not fit a user's limit. */
export function optionFiles(given: readonly string[], environment: NodeJS.ProcessEnv): string[] {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = environment;
  const options = [...given, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(" ");
  return ["common", /-Xmx|MaxHeapSize/.test(options) ? "heap-limited" : "heap-lsp"];
}

/** The environment to run Java in. In an ASCII locale, it cannot open a file named é.rfn. */
export async function withUnicodeNames(environment: NodeJS.ProcessEnv): Promise<NodeJS.ProcessEnv> {
  // Elsewhere the locale has no say in file names.
  if (process.platform === "win32" || process.platform === "darwin") {
    return environment;
  }
  // A locale that is named but not installed is ASCII too, so the variables alone do not tell.
  const charset = await promisify(execFile)("/usr/bin/locale", ["charmap"], {
    env: environment,
  }).then(
    ({ stdout }) => stdout.trim(),
    () => "",
  );
  return ASCII.includes(charset) ? { ...environment, LC_ALL: "C.UTF-8" } : environment;
}

function foldersIn({ JAVA_HOME, PATH }: NodeJS.ProcessEnv): string[] {
  const onPath = PATH?.split(path.delimiter) ?? [];
  return JAVA_HOME ? [path.join(JAVA_HOME, "bin"), ...onPath] : onPath;
}

async function versionOf(java: string): Promise<number | undefined> {
  try {
    const { stderr } = await promisify(execFile)(java, ["-version"], { timeout: 20_000 });
    // Up to Java 8 the version read 1.8.
    const major = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
    return major === undefined ? undefined : Number(major);
  } catch {
    return undefined;
  }
}
