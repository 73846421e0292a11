import type { Readable } from "node:stream";
// Not the globals, which a test's fake timers replace.
import { clearTimeout, setTimeout } from "node:timers";
import { BBFetchException, FetchError, messageOf } from "@bb-fetch2/errors";
import { isFileError, silence } from "./failures";

type Chunks = AsyncIterable<Uint8Array>;

interface Watch {
  readonly idleTimeoutMs: number;
  readonly signal: AbortSignal;
  /** Who sends the bytes, for messages. */
  readonly peer?: string;
}

interface Reader {
  next(): Promise<{ done?: boolean; value?: Uint8Array | void }>;
  /** Lets go of the connection, even while `next` is waiting. */
  stop(): Promise<unknown>;
}

const watched = new WeakSet<Chunks>();

/**
 * Passes a stream on. A cut becomes `CONNECTION_LOST` and a silence `TIMED_OUT`, both of which are worth a retry. The
 * stream is closed when it fails, when the signal aborts, and when its reader stops early.
 */
export function watchStream(body: Chunks, watch: Watch): Chunks {
  if (watched.has(body)) return body;
  const chunks = chunksOf(body, watch);
  watched.add(chunks);
  return chunks;
}

async function* chunksOf(body: Chunks, { idleTimeoutMs, signal, peer = "The server" }: Watch): Chunks {
  const reader = readerOf(body);
  // It is set only while we wait for the sender: a slow disk is no silence.
  let interrupt: ((reason: unknown) => void) | undefined;
  const idle = setTimeout(() => interrupt?.(silence(peer, idleTimeoutMs, true)), idleTimeoutMs);
  const abort = (): void => interrupt?.(signal.reason);
  signal.addEventListener("abort", abort);
  let ended = false;
  try {
    while (!ended) {
      signal.throwIfAborted();
      idle.refresh();
      const { done = false, value } = await new Promise<Awaited<ReturnType<Reader["next"]>>>((resolve, reject) => {
        interrupt = reject;
        reader.next().then(resolve, reject);
      });
      interrupt = undefined;
      ended = done;
      if (value) yield value;
    }
  } catch (thrown) {
    signal.throwIfAborted();
    // What came before the cut is good for a resume.
    const rest = isNodeStream(body) && body.destroyed ? (body.read() as Buffer | null) : null;
    if (rest) yield rest;
    throw asCut(thrown, peer);
  } finally {
    clearTimeout(idle);
    signal.removeEventListener("abort", abort);
    if (!ended) reader.stop().catch(() => undefined);
  }
}

function readerOf(body: Chunks): Reader {
  if ("getReader" in body) {
    const reader = (body as ReadableStream<Uint8Array>).getReader();
    return { next: () => reader.read(), stop: () => reader.cancel() };
  }
  const iterator = (async function* () {
    yield* body;
  })();
  return {
    next: () => iterator.next(),
    stop() {
      if (isNodeStream(body)) body.destroy();
      return iterator.return();
    },
  };
}

function isNodeStream(body: Chunks): body is Readable {
  return "destroy" in body && "read" in body;
}

/** Our own errors, and those of a local file, say more than that the stream was cut. */
function asCut(thrown: unknown, peer: string): unknown {
  if (thrown instanceof BBFetchException || isFileError(thrown)) return thrown;
  return new FetchError(`${peer} did not send the whole file: the connection was lost (${messageOf(thrown)}).`, {
    code: "CONNECTION_LOST",
    transient: true,
    cause: thrown,
  });
}
