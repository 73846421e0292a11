import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import aws4 from "aws4";
import { freePort, startProcess, tempDir } from "bb-fetch2/testing";

const KEYS = { accessKeyId: "TESTKEY", secretAccessKey: "a-secret-for-tests" };

/**
 * Starts MinIO, which checks signatures and conditions, on loopback with one empty private bucket. Tests that call this
 * need the tool "minio". `vars` make s3:// and the aws command use it, from a datastore or the environment, and keep
 * the user's own AWS files out of it. `url` is `s3://<bucket>`.
 */
export async function startS3Server(bucket = "sources") {
  const [port, dir] = [await freePort(), tempDir()];
  const host = `127.0.0.1:${port}`;
  const env = {
    HOME: dir,
    MINIO_ROOT_USER: KEYS.accessKeyId,
    MINIO_ROOT_PASSWORD: KEYS.secretAccessKey,
    MINIO_BROWSER: "off",
    MINIO_UPDATE: "off",
  };
  const args = ["server", "--quiet", "--address", host, join(dir, "data")];
  const daemon = await startProcess("minio", args, { port, env, timeoutMs: 90_000 });
  const endpoint = `http://${host}`;
  const send = (method, path, body = undefined) => {
    const unsigned = { service: "s3", region: "us-east-1", method, host, path: `/${bucket}${path}` };
    const { headers } = aws4.sign({ ...unsigned, headers: { "X-Amz-Content-Sha256": "UNSIGNED-PAYLOAD" } }, KEYS);
    return fetch(endpoint + unsigned.path, { method, headers: headers as Record<string, string>, body });
  };
  const pathOf = (key) => `/${key.split("/").map(encodeURIComponent).join("/")}`;
  const listed = async (query) =>
    [...(await (await send("GET", query)).text()).matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key).sort();
  // The port opens before the server is ready.
  while ((await send("PUT", "")).status === 503) await sleep(50);

  return {
    bucket,
    endpoint,
    url: `s3://${bucket}`,
    vars: {
      AWS_ENDPOINT_URL_S3: endpoint,
      AWS_ACCESS_KEY_ID: KEYS.accessKeyId,
      AWS_SECRET_ACCESS_KEY: KEYS.secretAccessKey,
      AWS_REGION: "us-east-1",
      AWS_CONFIG_FILE: join(dir, "no-config"),
      AWS_SHARED_CREDENTIALS_FILE: join(dir, "no-credentials"),
    },
    /** Stores an object, without the code under test. */
    async put(key, body) {
      const response = await send("PUT", pathOf(key), body);
      if (!response.ok) throw new Error(`MinIO answered ${response.status}: ${await response.text()}`);
    },
    /** An object's bytes, or `undefined`. */
    async get(key) {
      const response = await send("GET", pathOf(key));
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
    /** The keys in the bucket, sorted. */
    keys: () => listed(""),
    /** The keys of uploads in parts that were neither completed nor given up. */
    unfinishedUploads: () => listed("?uploads"),
    close: () => daemon.close(),
  };
}

/**
 * Starts a relay in front of a server from `startS3Server`, whose `vars` lead through it. `meddle` sees each request
 * first. It may change its headers or wait, and may return a status to answer with, or "lose the answer".
 */
export async function startS3Relay(s3, meddle) {
  const server = createServer(async (request, response) => {
    const fault = await meddle(request);
    if (typeof fault === "number") return request.resume().on("end", () => response.writeHead(fault).end());
    const { method, headers } = request;
    const onward = forward(s3.endpoint + request.url, { method, headers, agent: false }, (answer) => {
      if (fault === "lose the answer") answer.resume().on("end", () => response.writeHead(504).end());
      else answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    request.pipe(onward.on("error", () => response.headersSent || response.destroy()));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const { port } = server.address() as { port: number };
  return { vars: { ...s3.vars, AWS_ENDPOINT_URL_S3: `http://127.0.0.1:${port}` } };
}
