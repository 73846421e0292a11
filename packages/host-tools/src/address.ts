/**
 * A tool's address, as a URL or as `user@host:path`, in the form that may be stored in the cache or published. Even a
 * bare user name is often a token.
 */
export function withoutLogin(address: string): string {
  return address.replace(/^([a-z][a-z0-9+.-]*:\/\/)[^/]*@/i, "$1").replace(/^[^/:]*@(?=[^/:]+:)/, "");
}
