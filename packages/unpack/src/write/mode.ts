export const FILE_TYPE = 0o170000;

/** The permission bits of a text such as `rwsr-xr-x`. */
export function parsePermissions(text: string): number {
  let mode = 0;
  for (const [index, letter] of [...text].entries()) {
    if ("rwxst".includes(letter)) mode |= 0o400 >> index;
    if ("sStT".includes(letter)) mode |= 0o4000 >> Math.floor(index / 3);
  }
  return mode;
}
