import type { Fetcher } from "@bb-fetch2/sdk";

type StreamFault = "cut" | "silence";

/** The same fetcher, but the first stream that it delivers fails after one byte. `struck` tells whether there was one. */
export function withStreamFault(fetcher: Fetcher, fault: StreamFault): { faulty: Fetcher; struck: () => boolean } {
  let struck = false;
  const download: Fetcher["download"] = (source, context) => {
    const receive = context.receive.bind(context);
    // It is replaced in the context itself, since `http.download` delivers through it too.
    context.receive = (body, options) => {
      if (struck) return receive(body, options);
      struck = true;
      return receive(failing(body, fault), options);
    };
    return fetcher.download(source, context);
  };
  // A fetcher may be an instance of a class, whose methods need it as their `this`.
  const get = (_: Fetcher, name: string | symbol): unknown => {
    const member: unknown = Reflect.get(fetcher, name);
    if (name === "download") return download;
    return typeof member === "function" ? member.bind(fetcher) : member;
  };
  return { faulty: new Proxy({ ...fetcher }, { get }), struck: () => struck };
}

async function* failing(body: AsyncIterable<Uint8Array>, fault: StreamFault): AsyncGenerator<Uint8Array> {
  for await (const chunk of body) {
    yield chunk.subarray(0, 1);
    break;
  }
  if (fault === "silence") await new Promise(() => undefined);
  // This is what the body of Node's fetch() throws.
  throw new TypeError("terminated");
}
