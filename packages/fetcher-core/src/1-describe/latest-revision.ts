import { BBFetchException, FetchError, NetworkAccess } from "@bb-fetch2/errors";
import type { Attempt, Place } from "@bb-fetch2/errors";
import { mirrorCandidates } from "@bb-fetch2/mirrors";
import type { DescribeContext, RevisionRequest } from "../contract/context";
import type { SourceUrl } from "../contract/source";
import { asFetchError, attemptOf } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { withRetries } from "../operation/retries";
import { SourceContext } from "../operation/source-context";
import { parseSourceUrl, usesNetworkByDefault } from "./source-url";

/** A floating revision to look up. `ref` is what the recipe wrote, or `undefined` for `${AUTOREV}`. */
interface Question {
  readonly url: SourceUrl;
  readonly request: RevisionRequest;
  readonly ref: string | undefined;
}

/**
 * Asks upstream for a floating revision. Under `BB_FETCH_PREMIRRORONLY`, premirrors that are repositories are asked in
 * its place, since the revision has to come from one of them. A folder of tarballs cannot answer.
 */
export async function latestRevision(op: Operation, question: Question): Promise<string> {
  const { url } = question;
  const rules = op.policy.premirrorsOnly ? op.rules("PREMIRRORS") : [];
  const premirrors = mirrorCandidates(url.text, rules, { fileName: "", limit: op.settings.limits.mirrorCandidates })
    .map((candidate) => candidate.url)
    .filter((text) => text.startsWith(`${url.scheme}://`));
  if (premirrors.length === 0) return askServer(op, url.text, "upstream", question);

  const attempts: Attempt[] = [];
  for (const premirror of premirrors) {
    try {
      return await askPremirror(op, parseSourceUrl(premirror), question);
    } catch (error) {
      op.signal.throwIfAborted();
      attempts.push(attemptOf("premirror", premirror, asFetchError(error)));
    }
  }
  throw new FetchError("No premirror could resolve the revision, and BB_FETCH_PREMIRRORONLY forbids asking upstream.", {
    url: url.text,
    code: attempts[0]?.code,
    attempts,
    hint: "Set SRCREV to a full revision, or bring the premirror up to date.",
  });
}

/** A fetcher says how to ask a server only while it describes that server's URL. */
async function askPremirror(op: Operation, premirror: SourceUrl, question: Question): Promise<string> {
  const source = question.url.text;
  const context = new SourceContext(op, source, premirror, { quiet: true, place: "premirror" });
  let answer = "";
  const revision: DescribeContext["revision"] = async (url, request) =>
    request.name === question.request.name
      ? (answer = await askServer(op, source, "premirror", { ...question, url, request }))
      : "";
  const fetcher = op.session.fetchers.find(({ schemes }) => schemes.includes(premirror.scheme));
  await context.during(async () => fetcher?.describe(premirror, Object.assign(context, { revision })));
  if (answer) return answer;
  throw new FetchError("It names no revision.", { code: "REVISION_NOT_FOUND" });
}

async function askServer(op: Operation, source: string, place: Place, question: Question): Promise<string> {
  const { url, request, ref } = question;
  const usesNetwork = request.usesNetwork ?? usesNetworkByDefault(url);
  const refusal = usesNetwork ? op.policy.refusal(url.text) : undefined;
  if (refusal instanceof NetworkAccess) {
    const what = ref === undefined ? "${AUTOREV}" : `"${ref}"`;
    throw new NetworkAccess(`Only the server can resolve the revision ${what}, and ${refusal.reason}`, {
      url: url.text,
      hint: 'Set SRCREV to a full revision, or set BB_SRCREV_POLICY = "cache" to use the one of the last download.',
    });
  }
  if (refusal) throw refusal;
  const target = { source, place, url, remote: url.text, usesNetwork };
  const outcome = await withRetries(op, target, { lastResort: true }, () => request.latest(ref));
  if (outcome instanceof BBFetchException) throw outcome;
  return outcome.value;
}
