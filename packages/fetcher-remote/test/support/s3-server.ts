import { join } from "node:path";
import { freePort, startProcess, tempDir } from "bb-fetch2/testing";

const S3RVER = join(__dirname, "../../node_modules/s3rver/bin/s3rver.js");

/**
 * Starts s3rver on loopback with one empty bucket. `vars` make s3:// use it, from a datastore or the environment, and
 * keep the user's own AWS files out of it. `url` is `s3://<bucket>`.
 */
export async function startS3Server(bucket = "sources") {
  const [port, dir] = [await freePort(), tempDir()];
  const options = ["-d", dir, "-a", "127.0.0.1", "-p", String(port), "--silent", "--configure-bucket", bucket];
  // s3rver pages a listing with DES, which OpenSSL 3 keeps in its legacy provider.
  const daemon = await startProcess(process.execPath, ["--openssl-legacy-provider", S3RVER, ...options], { port });
  const endpoint = `http://127.0.0.1:${port}`;
  const address = (key) => `${endpoint}/${bucket}/${key.split("/").map(encodeURIComponent).join("/")}`;
  return {
    bucket,
    endpoint,
    url: `s3://${bucket}`,
    vars: {
      AWS_ENDPOINT_URL_S3: endpoint,
      AWS_ACCESS_KEY_ID: "S3RVER",
      AWS_SECRET_ACCESS_KEY: "S3RVER",
      AWS_REGION: "us-east-1",
      AWS_CONFIG_FILE: join(dir, "no-config"),
      AWS_SHARED_CREDENTIALS_FILE: join(dir, "no-credentials"),
    },
    /** Stores an object, without the code under test. */
    async put(key, body) {
      const response = await fetch(address(key), { method: "PUT", body });
      if (!response.ok) throw new Error(`s3rver answered ${response.status}: ${await response.text()}`);
    },
    /** An object's bytes, or `undefined`. */
    async get(key) {
      const response = await fetch(address(key));
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
    /** The keys in the bucket, sorted. */
    async keys() {
      const listing = await (await fetch(`${endpoint}/${bucket}`)).text();
      return [...listing.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key).sort();
    },
    close: () => daemon.close(),
  };
}
