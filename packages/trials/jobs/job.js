// A job is what one process is asked to do, in a form that both tools can run:
// { vars: { SRC_URI, DL_DIR, … }, steps: ["download", "unpack" or "checkstatus", …], rootdir, options }
const { execFile } = require("node:child_process");
const { randomUUID } = require("node:crypto");
const { writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { promisify } = require("node:util");

/** Writes the job into `folder`, and gives its file. */
function saveJob(folder, job) {
  const file = join(folder, `${randomUUID()}.json`);
  writeFileSync(file, JSON.stringify(job));
  return file;
}

const oursCommand = (project, jobFile) => [process.execPath, join(__dirname, "ours.js"), project, jobFile];

const bitbakeCommand = (checkout, jobFile) => ["python3", join(__dirname, "bitbake.py"), resolve(checkout), jobFile];

/** Does not block, since the servers that the command talks to live in this process. */
const run = ([tool, ...args], options) => promisify(execFile)(tool, args, { maxBuffer: 1 << 28, ...options });

function bitbakeDir() {
  if (process.env.BITBAKE_DIR) return process.env.BITBAKE_DIR;
  throw new Error("Set BITBAKE_DIR to a checkout of BitBake.");
}

module.exports = { bitbakeCommand, bitbakeDir, oursCommand, run, saveJob };
