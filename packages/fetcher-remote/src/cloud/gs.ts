import { sign } from "node:crypto";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { askTool, escapeKey, inHome, readIfThere, remembered, setting } from "./object";
import type { ObjectRequest } from "./object";

const READ_SCOPE = "https://www.googleapis.com/auth/devstorage.read_only";
const TOKEN_URL = "https://oauth2.googleapis.com/token";

type Fields = Readonly<Record<string, string | undefined>>;

export async function gsRequest(bucket: string, key: string, context: Context): Promise<ObjectRequest> {
  const emulator = setting(context, "STORAGE_EMULATOR_HOST")
    ?.replace(/^(?!https?:)/, "http://")
    .replace(/\/+$/, "");
  const token = await tokenOf(context, emulator !== undefined);
  return {
    url: `${emulator ?? "https://storage.googleapis.com"}/download/storage/v1/b/${bucket}/o/${escapeKey(key)}?alt=media`,
    options: {
      authorize: (): Record<string, string> => (token ? { authorization: `Bearer ${token}` } : {}),
      skipNetworkCheck: true,
    },
  };
}

/** An emulator gets only what was named outright, and never the user's own login. */
async function tokenOf(context: Context, isEmulator: boolean): Promise<string | undefined> {
  const given = setting(context, "CLOUDSDK_AUTH_ACCESS_TOKEN", "GOOGLE_OAUTH_ACCESS_TOKEN")?.trim();
  const named = setting(context, "GOOGLE_APPLICATION_CREDENTIALS");
  if (given || (isEmulator && !named)) return given;
  const path = named ?? inHome(context, ".config/gcloud/application_default_credentials.json");
  return remembered(context, `gs ${path}`, async () => {
    const account = fieldsOf(await readIfThere(path));
    if (named && !account.type) {
      throw new ParameterError(`GOOGLE_APPLICATION_CREDENTIALS names ${named}, which is not a credentials file.`, {
        hint: "Point it at a service account's JSON key, or unset it.",
      });
    }
    const tokenUrl = account.token_uri ?? TOKEN_URL;
    const grant = grantFor(account, tokenUrl);
    if (grant) return exchange(tokenUrl, grant, context);
    return askTool(context, ["gcloud", "auth", "application-default", "print-access-token"]);
  });
}

function grantFor(account: Fields, tokenUrl: string): Record<string, string> | undefined {
  const { client_id = "", client_secret = "", refresh_token, client_email, private_key } = account;
  if (refresh_token) return { grant_type: "refresh_token", client_id, client_secret, refresh_token };
  if (!private_key) return undefined;
  const now = Math.floor(Date.now() / 1000);
  const claims = { iss: client_email, scope: READ_SCOPE, aud: tokenUrl, iat: now, exp: now + 3600 };
  const unsigned = [{ alg: "RS256", typ: "JWT" }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  const signature = sign("sha256", Buffer.from(unsigned), private_key).toString("base64url");
  return { grant_type: "urn:ietf:params:oauth:grant-type:jwt-bearer", assertion: `${unsigned}.${signature}` };
}

async function exchange(tokenUrl: string, grant: Record<string, string>, context: Context): Promise<string> {
  const reply = await context.http.text(tokenUrl, {
    method: "POST",
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: String(new URLSearchParams(grant)),
    skipNetworkCheck: true,
  });
  const token = fieldsOf(reply).access_token;
  if (token) return token;
  throw new FetchError("Google gave no access token for the credentials.", { code: "ACCESS_DENIED" });
}

/** A parser's message would quote the secret that it stumbled over, so none is passed on. */
function fieldsOf(json = ""): Fields {
  try {
    return { ...(JSON.parse(json) as Fields) };
  } catch {
    return {};
  }
}
