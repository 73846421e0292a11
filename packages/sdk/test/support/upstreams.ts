import { gitUpstreams } from "../../../fetcher-git/test/support/upstreams";
import { registryUpstreams } from "../../../fetcher-registry/test/support/upstreams";
import { remoteUpstreams } from "../../../fetcher-remote/test/support/upstreams";
import { svnUpstreams } from "../../../fetcher-svn/test/support/upstreams";
import { vcsUpstreams } from "../../../fetcher-vcs/test/support/upstreams";
import { wgetUpstreams } from "../../../fetcher-wget/test/support/upstreams";

/** By scheme: the tools that the test `needs`, the `tool` that the fetcher runs, and how to `start` an upstream. */
export const UPSTREAMS = {
  ...wgetUpstreams,
  ...gitUpstreams,
  ...svnUpstreams,
  ...vcsUpstreams,
  ...remoteUpstreams,
  ...registryUpstreams,
};
