const BOTH = ["download", "unpack"];

/**
 * `cached` fills DL_DIR before the clock starts. `goal` is how many times faster than BitBake we mean to be. `tenfold`
 * names the workload that this one is ten times the size of; BitBake sits those out.
 */
module.exports = [
  { name: "300 tarballs, cold", fixture: ["tarballs", 300], steps: BOTH, goal: 20 },
  { name: "300 tarballs, cached", fixture: ["tarballs", 300], steps: BOTH, cached: true, goal: 10 },
  { name: "300 tarballs, checkstatus", fixture: ["tarballs", 300], steps: ["checkstatus"], goal: 25 },
  { name: "400 MB file, cold", fixture: ["largeFile", 400], steps: ["download"], goal: 6 },
  { name: "tar.gz of 9,600 files", fixture: ["archive", "p.tar.gz", 9600], steps: ["unpack"], cached: true, goal: 1 },
  { name: "tar.xz of 9,600 files", fixture: ["archive", "p.tar.xz", 9600], steps: ["unpack"], cached: true, goal: 1 },
  { name: "zip of 9,600 files", fixture: ["archive", "p.zip", 9600], steps: ["unpack"], cached: true },
  { name: "20 git repositories, cold", fixture: ["repositories", 20], steps: BOTH, goal: 2.5 },
  { name: "20 git repositories, cached", fixture: ["repositories", 20], steps: ["download"], cached: true, goal: 4 },
  { name: "3,000 tarballs, cold", fixture: ["tarballs", 3000], steps: BOTH, tenfold: "300 tarballs, cold" },
  { name: "4 GB file, cold", fixture: ["largeFile", 4000], steps: ["download"], tenfold: "400 MB file, cold" },
  {
    name: "tar.gz of 100,000 files",
    fixture: ["archive", "p.tar.gz", 100_000],
    steps: ["unpack"],
    cached: true,
    tenfold: "tar.gz of 9,600 files",
  },
  {
    name: "zip of 100,000 files",
    fixture: ["archive", "p.zip", 100_000],
    steps: ["unpack"],
    cached: true,
    tenfold: "zip of 9,600 files",
  },
];
