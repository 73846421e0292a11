import { createHmac } from "node:crypto";
import { join } from "node:path";
import { makeTarball, sha256, startServer, startSshServer, tempDir, writeTree } from "bb-fetch2/testing";
import { daemon } from "../helpers";
import { startS3Server } from "../servers/s3";

const AZURITE = join(__dirname, "../node_modules/azurite/dist/src/blob/main.js");
const files = { "p/README": "Hello\n" };

/** sshd, and the variables that make scp and sftp log in to it. */
export async function startSsh() {
  const ssh = await startSshServer();
  const options = ssh.sshArgs.join(" ");
  const vars = { FETCHCMD_ssh: `scp ${options}`, FETCHCMD_sftp: `sftp ${options}` };
  return Object.assign(ssh, { vars, login: `${ssh.user}@127.0.0.1:${ssh.port}` });
}

async function overSsh(scheme) {
  const [ssh, tarball] = [await startSsh(), makeTarball(files)];
  const folder = writeTree(tempDir(), { "p-1.tar.gz": tarball });
  return {
    url: `${scheme}://${ssh.login}${folder}/p-1.tar.gz;sha256sum=${sha256(tarball)}`,
    vars: ssh.vars,
    files,
    stop: ssh.close,
  };
}

async function s3() {
  const [server, tarball] = [await startS3Server(), makeTarball(files)];
  await server.put("pub/p-1.tar.gz", tarball);
  return {
    url: `${server.url}/pub/p-1.tar.gz;sha256sum=${sha256(tarball)}`,
    vars: server.vars,
    files,
    stop: server.close,
  };
}

/** Azurite with one private container of these blobs, and a signature that opens it. */
export async function startAzurite(blobs) {
  const [account, key] = ["test", Buffer.from("a key for tests alone")];
  const args = (port) => [
    AZURITE,
    "--blobHost=127.0.0.1",
    `--blobPort=${port}`,
    "--inMemoryPersistence",
    "--disableTelemetry",
    "--silent",
  ];
  const env = { AZURITE_ACCOUNTS: `${account}:${key.toString("base64")}` };
  const server = await daemon(process.execPath, args, { env, cwd: tempDir(), timeoutMs: 90_000 });
  const grant = { sp: "rwc", ss: "b", srt: "sco", se: "2099-01-01T00:00:00Z", sv: "2019-12-12" };
  const signed = [account, grant.sp, grant.ss, grant.srt, "", grant.se, "", "", grant.sv, ""].join("\n");
  const sas = `?${new URLSearchParams({ ...grant, sig: createHmac("sha256", key).update(signed).digest("base64") })}`;
  const container = `127.0.0.1:${server.port}/${account}/sources`;
  await fetch(`http://${container}${sas}&restype=container`, { method: "PUT" });
  for (const [name, body] of Object.entries(blobs)) {
    const reply = await fetch(`http://${container}/${name}${sas}`, {
      method: "PUT",
      body,
      headers: { "x-ms-blob-type": "BlockBlob" },
    });
    if (!reply.ok) throw new Error(`Azurite answered ${reply.status}: ${await reply.text()}`);
  }
  return Object.assign(server, { sas, url: `az://${container}` });
}

async function az() {
  const tarball = makeTarball(files);
  const server = await startAzurite({ "p-1.tar.gz": tarball });
  return {
    url: `${server.url}/p-1.tar.gz;protocol=http;sha256sum=${sha256(tarball)}`,
    vars: { AZ_SAS: server.sas },
    files,
    stop: server.close,
  };
}

/** A stand-in: one object at the address that Google's JSON API documents. */
async function gs() {
  const tarball = makeTarball(files);
  const server = await startServer({ "/download/storage/v1/b/sources/o/pub%2Fp-1.tar.gz?alt=media": tarball });
  return {
    url: `gs://sources/pub/p-1.tar.gz;sha256sum=${sha256(tarball)}`,
    vars: { STORAGE_EMULATOR_HOST: server.url },
    files,
    stop: server.close,
  };
}

export const remoteUpstreams = {
  ssh: { needs: ["sshd", "scp"], tool: "scp", start: () => overSsh("ssh") },
  sftp: { needs: ["sshd", "sftp"], tool: "sftp", start: () => overSsh("sftp") },
  s3: { needs: ["minio"], start: s3 },
  az: { needs: [], start: az },
  gs: { needs: [], start: gs },
};
