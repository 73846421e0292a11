import { homeFolder } from "@bb-fetch2/host-tools";
import { existsSync } from "node:fs";

jest.mock("node:os", () => ({
  homedir() {
    throw new Error("uv_os_homedir returned ENOENT");
  },
}));

test("a user with no entry in passwd has the home that HOME names, or one with no files", () => {
  expect(homeFolder({ HOME: "/home/me" })).toBe("/home/me");
  expect(existsSync(homeFolder({}))).toBe(false);
});
