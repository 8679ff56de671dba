// Runs what runner.clj has compiled, and prints each program's status.
const fs = require("node:fs");
const path = require("node:path");

require(path.resolve("out/goog/bootstrap/nodejs.js"));
require(path.resolve("out/cljs_deps.js"));
goog.require("all.libraries");
goog.require = () => {};

async function run(folder) {
  const known = new Set(Object.keys(globalThis));
  let printed = "";
  let status = 0;
  const fail = (error) => {
    fs.appendFileSync(`${folder}.err`, String(error));
    status = 1;
  };
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", fail);
  cljs.core._STAR_print_newline_STAR_ = true;
  cljs.core._STAR_print_fn_STAR_ = (text) => (printed += text);
  goog.provide = (name) => name.split(".").reduce((owner, key) => (owner[key] ??= {}), globalThis);
  try {
    new Function("require", fs.readFileSync(`${folder}.js`, "utf8"))(require);
  } catch (error) {
    fail(error);
  }
  // By then every promise has settled, as no program has a timer.
  await new Promise(setImmediate);
  Object.keys(globalThis).filter((key) => !known.has(key)).forEach((key) => delete globalThis[key]);
  fs.writeFileSync(`${folder}.out`, printed);
  console.log(status);
}

(async () => {
  for (const folder of process.argv.slice(2)) await run(folder);
})();
