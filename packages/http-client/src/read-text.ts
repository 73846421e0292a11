import { FetchError } from "@bb-fetch2/errors";

const LARGEST_PAGE = 64 << 20;

export async function readText(body: AsyncIterable<Uint8Array>): Promise<string> {
  const chunks = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > LARGEST_PAGE) {
      throw new FetchError(`The page is larger than ${LARGEST_PAGE >> 20} MiB.`, { code: "LIMIT_EXCEEDED" });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
