// The programs that do a job (see ../jobs/job.js). Each function gives a command.
const { writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { bitbakeCommand, bitbakeDir, oursCommand, saveJob } = require("../jobs/job");

const cachedFile = ({ vars }) => join(vars.DL_DIR, basename(vars.SRC_URI.split(";")[0]));

/** @param other a built checkout of bb-fetch2 to compare with. */
function contenders({ scratch, project, other }) {
  return {
    ours: (job) => oursCommand(project, saveJob(scratch, job)),
    other: (job) => oursCommand(other, saveJob(scratch, job)),

    // Its users have its bytecode. Where Python may not write that beside the source, each start would compile it anew.
    bitbake: (job) => [
      ...["env", "--unset=PYTHONDONTWRITEBYTECODE", `PYTHONPYCACHEPREFIX=${join(scratch, "bytecode")}`],
      ...bitbakeCommand(bitbakeDir(), saveJob(scratch, job)),
    ],

    aria2({ vars }) {
      const list = join(scratch, "aria2-input");
      writeFileSync(list, vars.SRC_URI.replaceAll(" ", "\n").replaceAll(";sha256sum=", "\n checksum=sha-256="));
      return ["aria2c", "--no-conf", "--quiet", "-j16", `--dir=${vars.DL_DIR}`, `--input-file=${list}`];
    },

    floor(job) {
      if (job.steps.join() !== "unpack") return [process.execPath, join(__dirname, "floor.js"), saveJob(scratch, job)];
      const archive = cachedFile(job);
      return archive.endsWith(".zip")
        ? ["unzip", "-q", archive, "-d", job.rootdir]
        : ["tar", "--no-same-owner", "-xf", archive, "-C", job.rootdir];
    },
  };
}

module.exports = { cachedFile, contenders };
