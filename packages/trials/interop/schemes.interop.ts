import { UPSTREAMS } from "@bb-fetch2/test-support/upstreams/all";
import { bitbakeDir } from "../jobs/job";
import { CACHE_FOR_BITBAKE, compareBothTools, PREMIRROR_FOR_BITBAKE, withShims } from "./both-tools";

const { BITBAKE_LTS_DIR } = process.env;

/** BitBake 2.19 has dropped, switched off or broken these fetchers. They are compared with 2.8, if that is given. */
const ONLY_IN_LTS = ["cvs", "bzr", "osc", "npmsw", "gitannex"];
/** BitBake reaches these only through the AWS command, Google's Python library, a registry or store with TLS, or
 * a wget that fails against our FTPS server. */
const LEFT_OUT = ["s3", "gs", "az", "npm", "ftps"];

const SSH = {
  vars: ({ FETCHCMD_ssh, FETCHCMD_sftp }) => ({
    PATH: withShims({ scp: `/usr/bin/${FETCHCMD_ssh}`, sftp: `/usr/bin/${FETCHCMD_sftp}` }),
  }),
};

/** `vars` and `parameters` are what BitBake needs besides to reach our servers. The rest are options of compareBothTools. */
const SPECIAL = {
  https: { vars: () => ({ BB_CHECK_SSL_CERTS: "0" }) },
  ssh: { ...SSH, except: { [PREMIRROR_FOR_BITBAKE]: "It takes the mirror's folder for the file." } },
  sftp: SSH,
  bzr: { vars: () => ({ FETCHCMD_bzr: "env PATH=/usr/bin:/bin brz" }) },
  npmsw: {
    parameters: ";destsuffix=app",
    skipNames: /\.resolved$/,
    except: { [PREMIRROR_FOR_BITBAKE]: "It looks for a package without its folder." },
  },
  gitannex: {
    vars: () => ({ FETCHCMD_git: "env GIT_ANNEX_USE_GIT_SSH=1 git" }),
    except: Object.fromEntries(
      [PREMIRROR_FOR_BITBAKE, CACHE_FOR_BITBAKE].map((check) => [check, "Its unpack gets the content from upstream."]),
    ),
  },
  // BitBake leaves a file with the password there, and the records of the whole project.
  osc: { skipNames: /^osc\// },
  svn: { except: { [PREMIRROR_FOR_BITBAKE]: "It looks for no svn tarball on a flat mirror." } },
  // The clone's own records differ, and so do the bytes of a zip that each tool packs.
  gomodgit: { ignore: [/vcs\/[0-9a-f]{64}$/, /\.zip$/] },
};

const schemes = Object.keys(UPSTREAMS).filter(
  (scheme) => !LEFT_OUT.includes(scheme) && (BITBAKE_LTS_DIR || !ONLY_IN_LTS.includes(scheme)),
);

describe.each(schemes)("%s://", (scheme) => {
  const { vars, parameters = "", ...options } = SPECIAL[scheme] ?? {};
  async function start() {
    const upstream = await UPSTREAMS[scheme].start();
    return { ...upstream, url: upstream.url + parameters, vars: { ...upstream.vars, ...vars?.(upstream.vars) } };
  }
  compareBothTools(start, ONLY_IN_LTS.includes(scheme) ? BITBAKE_LTS_DIR : bitbakeDir(), options);
});
