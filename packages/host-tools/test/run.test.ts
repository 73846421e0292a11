import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { dirname } from "node:path";
import { commandWords, runTool, toolFailure, withSecretFile } from "@bb-fetch2/host-tools";

const node = (script, options = {}) => runTool([process.execPath, "-e", script], { env: process.env, ...options });

describe("runTool", () => {
  test("passes arguments and input as they are, and returns the output", async () => {
    const result = await runTool(["sh", "-c", 'cat; printf %s "$0"', "$(a) b"], { env: process.env, input: "in " });
    expect(result).toEqual({ stdout: "in $(a) b", stderr: "", exitCode: 0 });
  });

  test("a failure shows the tool's message without secrets, or is returned under allowFailure", async () => {
    const command = ["sh", "-c", "echo bad hunter2 >&2; exit 3"];
    const options = { env: process.env, secrets: ["hunter2"] };
    await expect(runTool(command, options)).rejects.toMatchObject({ reason: "sh exited with 3: bad ***" });
    expect(await runTool(command, { ...options, allowFailure: true })).toMatchObject({ exitCode: 3 });
  });

  test("a missing tool is named", async () => {
    await expect(runTool(["svn"], { env: { PATH: "/none" } })).rejects.toMatchObject({ code: "MISSING_TOOL" });
  });
});

describe("a tool that is connected to a server", () => {
  let server, connect;
  beforeEach(async () => {
    await once(
      (server = createServer((socket) => socket.on("error", String).resume()).listen(0, "127.0.0.1")),
      "listening",
    );
    connect = `const socket = net.connect(${server.address().port}, "127.0.0.1");`;
  });
  afterEach(() => server.close());
  const idleTimeoutMs = 400;

  test.each([
    ["the idle timeout", { code: "TIMED_OUT", transient: true }],
    ["an abort", { message: "Stopped." }],
  ])("is stopped by %s, with the processes that it started", async (how, error) => {
    const stop = new AbortController();
    const options = how === "an abort" ? { signal: stop.signal } : { idleTimeoutMs };
    const command = ["sh", "-c", '"$0" -e "$1"; true', process.execPath, connect];
    const failed = runTool(command, { env: process.env, allowFailure: true, ...options }).catch((thrown) => thrown);
    const [socket] = await once(server, "connection");
    stop.abort(new Error("Stopped."));
    await once(socket, "close");
    expect(await failed).toMatchObject(error);
  });

  test.each([
    ["computes", "while (Date.now() < end);"],
    ["writes", 'while (Date.now() < end) fs.writeFileSync("/dev/null", "x"), pause(20);'],
  ])("is left alone while it %s in silence", async (_, work) => {
    const pause = "const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);";
    const script = `${connect} ${pause} socket.on("connect", () => { const end = Date.now() + 1200; ${work} process.exit(); })`;
    expect(await node(script, { idleTimeoutMs })).toMatchObject({ exitCode: 0 });
  });
});

test("a tool that waits with no connection is stopped only if it can be waiting for nothing but a server", async () => {
  const options = { env: process.env, idleTimeoutMs: 100 };
  expect(await runTool(["sleep", "0.6"], options)).toMatchObject({ exitCode: 0 });
  await expect(runTool(["sleep", "600"], { ...options, onlyWaitsForServer: true })).rejects.toThrow("timed out");
});

test.each([
  ["Failed to connect to example.org port 443 after 0 ms: Could not connect to server", "CONNECTION_REFUSED", true],
  ["Failed to connect to example.org port 443 after 9 ms: Timeout was reached", "NO_ANSWER", true],
  ["Could not resolve proxy: example.org", "HOST_NOT_FOUND", false],
  ["svn: E175002: Unexpected HTTP status 503 'Service Unavailable' on '/r'", "SERVER_ERROR", true],
  ["abort: HTTP Error 502: Bad Gateway", "SERVER_ERROR", true],
  ["abort: HTTP Error 404: Not Found", "TOOL_FAILED", false],
  ["svn: E210002: Network connection closed unexpectedly", "CONNECTION_LOST", true],
  ["Permission denied (publickey).\nsvn: E210002: Network connection closed unexpectedly", "TOOL_FAILED", false],
  ["fatal: write error: No space left on device\nfatal: early EOF", "DISK_FULL", false],
])("%j is %s", (output, code, transient) => {
  expect(toolFailure("tool", 1, output)).toMatchObject({ code, transient });
});

test("a secret file is private, and is removed after a failure too", async () => {
  const seen = await withSecretFile("login", "hunter2", (path) =>
    Promise.reject({ path, content: readFileSync(path, "utf8"), mode: statSync(dirname(path)).mode & 0o777 }),
  ).catch((thrown) => thrown);
  expect([seen.content, seen.mode, existsSync(dirname(seen.path))]).toEqual(["hunter2", 0o700, false]);
});

test("a command is split into words and not expanded, and an error does not show it", () => {
  expect(commandWords(`git -c "a=b c" $HOME`, "FETCHCMD_git")).toEqual(["git", "-c", "a=b c", "$HOME"]);
  expect(() => commandWords(`curl -u "me:hunter2`, "FETCHCMD_wget")).toThrow(/^(?![^]*hunter2)FETCHCMD_wget/);
});
