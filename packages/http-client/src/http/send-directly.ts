import { request } from "node:http";
import type { Sender } from "./sender";

/** For a GET or HEAD without a body. node-fetch would add a third to what a small file costs. */
export const sendDirectly: Sender = ({ method, headers, agent, signal }) =>
  new Promise((resolve, reject) => {
    const sent = request({ host: "route.invalid", method, headers, agent }, resolve).on("error", reject).end();
    signal.addEventListener("abort", () => sent.destroy(signal.reason as Error));
  });
