const BOTH = ["download", "unpack"];
const DOWNLOAD = { steps: ["download"], peers: ["bitbake", "aria2", "floor"] };
const UNPACK = { steps: ["unpack"], cached: true };

/**
 * `cached` fills DL_DIR before the clock starts. `peers` defaults to BitBake and the floor. `tenfold` names the workload
 * that this one is ten times the size of; the peers sit those out.
 */
module.exports = [
  { name: "300 tarballs, download", fixture: ["tarballs", 300], ...DOWNLOAD, peers: ["aria2", "floor"] },
  { name: "300 tarballs, cold", fixture: ["tarballs", 300], steps: BOTH },
  { name: "300 tarballs, cached", fixture: ["tarballs", 300], steps: BOTH, cached: true },
  { name: "300 tarballs, checkstatus", fixture: ["tarballs", 300], steps: ["checkstatus"] },
  { name: "400 MB file", fixture: ["largeFile", 400], ...DOWNLOAD },
  { name: "20 git repositories, cold", fixture: ["repositories", 20], steps: BOTH },
  { name: "20 git repositories, cached", fixture: ["repositories", 20], steps: ["download"], cached: true },
  { name: "Unpack 9,600 generated files, tar.gz", fixture: ["archive", "p.tar.gz", 9600], ...UNPACK },
  { name: "Unpack 9,600 generated files, zip", fixture: ["archive", "p.zip", 9600], ...UNPACK },
  { name: "3,000 tarballs, cold", fixture: ["tarballs", 3000], steps: BOTH, tenfold: "300 tarballs, cold" },
  { name: "4 GB file", fixture: ["largeFile", 4000], steps: ["download"], tenfold: "400 MB file" },
  {
    name: "Unpack 100,000 generated files, tar.gz",
    fixture: ["archive", "p.tar.gz", 100_000],
    ...UNPACK,
    tenfold: "Unpack 9,600 generated files, tar.gz",
  },
  {
    name: "Unpack 100,000 generated files, zip",
    fixture: ["archive", "p.zip", 100_000],
    ...UNPACK,
    tenfold: "Unpack 9,600 generated files, zip",
  },
];
