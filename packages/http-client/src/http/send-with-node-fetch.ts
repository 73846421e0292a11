import type { Readable } from "node:stream";
import fetch from "node-fetch";
import type { Sender } from "./sender";

export const sendWithNodeFetch: Sender = async (sending) => {
  const options = { ...sending, compress: false, redirect: "manual", highWaterMark: 1 << 20 } as const;
  return (await fetch("http://route.invalid/", options)).body as Readable;
};
