import { BBFetchException } from "@bb-fetch2/errors";

export function refusal(reason: string, hint = "Make this upgrade by hand."): BBFetchException {
  return new BBFetchException(reason, { code: "CANNOT_UPGRADE", hint });
}

const PLAIN = {
  // BitBake splits a recipe's file name at each "_".
  version: /^[A-Za-z\d][A-Za-z\d.+~-]{0,99}$/,
  ref: /^\w[\w./+-]{0,199}$/,
  checksum: /^[\da-f]{32,128}$/,
  crate: /^[\w-]{1,100}$/,
};

/** Text from a server goes into a recipe, a variable or a file name only if nothing in it means anything there. */
export function plain(kind: keyof typeof PLAIN, text: string): string {
  if (PLAIN[kind].test(text) && !text.includes("..")) return text;
  throw refusal(
    `${JSON.stringify(text)} is not a plain ${kind}, so it is not written into a recipe.`,
    kind === "version" ? "Name a version of letters, digits and . + ~ - alone." : undefined,
  );
}

export function escaped(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}
