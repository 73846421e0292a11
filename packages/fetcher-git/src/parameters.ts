import type { Parameter } from "@bb-fetch2/fetcher-core";

export const GIT_PARAMETERS: Readonly<Record<string, Parameter>> = {
  protocol: { description: "git (the default), http, https, ssh, rsync or file." },
  branch: { description: "The branch that holds the revision. Default, with a warning: master." },
  nobranch: { description: "1 to take the revision from any ref." },
  rev: { description: "The revision, in place of SRCREV." },
  tag: { description: "A tag that must name the revision. Alone, it gives the revision." },
  name: { description: "The name in SRCREV_<name>. Several, with commas, go with as many branches." },
  subpath: { description: "The one folder of the tree to check out." },
  destsuffix: { description: "The folder to unpack into. Default: BB_GIT_DEFAULT_DESTSUFFIX, else git." },
  subdir: { description: "A folder under the unpack root to put it in." },
  nocheckout: { description: "1 to clone without checking out any file." },
  bareclone: { description: "1 to unpack as a bare repository." },
  rebaseable: { description: "1 to keep a clone and a tarball for each revision, as upstream may drop it." },
  usehead: { description: "1 to follow HEAD of a local repository. Implies nobranch." },
  lfs: { description: "0 to leave Git LFS files as pointers." },
};
