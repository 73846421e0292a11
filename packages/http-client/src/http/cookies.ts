import type { CookieJar } from "tough-cookie";

/** Wget takes a cookie with no name, and never sends a secure one over http. */
const RULES = { looseMode: true, allowSecureOnLocal: false };

/** The cookies of one download. The library is loaded only when a request follows a reply that has set one. */
export class Cookies {
  #unread: { url: string; line: string }[] = [];
  #jar: Promise<CookieJar> | undefined;

  keep(url: URL, lines: readonly string[]): void {
    this.#unread.push(...lines.map((line) => ({ url: url.href, line })));
  }

  /** The value of the `Cookie` header, or an empty text. */
  async headerFor(url: URL): Promise<string> {
    if (!this.#jar && this.#unread.length === 0) return "";
    this.#jar ??= import("tough-cookie").then((library) => new library.CookieJar(undefined, RULES));
    const jar = await this.#jar;
    for (const { url: from, line } of this.#unread.splice(0)) jar.setCookieSync(line, from, { ignoreError: true });
    return jar.getCookieStringSync(url.href);
  }
}
