import { UPSTREAMS } from "../../test/support/upstreams";
import { bitbakeDir } from "../jobs/job";
import { compareBothTools } from "./both-tools";

/** BitBake 2.19 has dropped or switched off these fetchers. */
const ONLY_IN_LTS = ["cvs", "bzr", "osc", "npmsw"];

/** Where BitBake cannot be run against our servers, and why. */
const LEFT_OUT = {};

const SCHEMES = Object.keys(UPSTREAMS).filter((scheme) => !(scheme in LEFT_OUT));

describe.each(SCHEMES)("%s://", (scheme) => {
  compareBothTools(UPSTREAMS[scheme].start, ONLY_IN_LTS.includes(scheme) ? process.env.BITBAKE_LTS_DIR : bitbakeDir());
});
