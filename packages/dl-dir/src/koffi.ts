import koffi from "koffi";

/** `flock(2)` of the C library that this process already has. */
export const flock = koffi.load(null).func("int flock(int fd, int operation)") as (
  fd: number,
  operation: number,
) => number;

export const errno = (): number => koffi.errno();
