import { startServer, tempDir, writeTree } from "bb-fetch2/testing";

test("a build ignores the wgetrc that the process started with, and reads one that the test names", async () => {
  const proxy = await startServer({}, { chooseFault: () => ({ body: "proxy" }) });
  const { url } = await startServer({ "/a": "direct" });
  const folder = writeTree(tempDir(), { ".wgetrc": `http_proxy = ${proxy.url}` });
  jest.replaceProperty(process, "env", { ...process.env, HOME: folder, WGETRC: "" });
  jest.resetModules();
  const kit = await import("bb-fetch2/testing");
  const got = async (vars) => (await kit.makeBuild(vars).unpacked(`${url}/a`)).a;
  try {
    expect([await got(), await got({ HOME: folder })]).toEqual(["direct", "proxy"]);
    process.env.WGETRC = `${folder}/.wgetrc`;
    expect(await got()).toBe("proxy");
  } finally {
    await kit.cleanup();
  }
});
