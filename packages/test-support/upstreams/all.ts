import { gitUpstreams } from "./git";
import { registryUpstreams } from "./registry";
import { remoteUpstreams } from "./remote";
import { svnUpstreams } from "./svn";
import { vcsUpstreams } from "./vcs";
import { wgetUpstreams } from "./wget";

/** By scheme: the tools that the test `needs`, the `tool` that the fetcher runs, and how to `start` an upstream. */
export const UPSTREAMS = {
  ...wgetUpstreams,
  ...gitUpstreams,
  ...svnUpstreams,
  ...vcsUpstreams,
  ...remoteUpstreams,
  ...registryUpstreams,
};
