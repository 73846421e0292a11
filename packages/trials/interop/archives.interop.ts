import { readFileSync } from "node:fs";
import { sha256, startServer } from "bb-fetch2/testing";
import { build, OLD, PROJECT } from "@bb-fetch2/test-support/reference-tools";
import { bitbakeDir } from "../jobs/job";
import { compareBothTools, PREMIRROR_FOR_BITBAKE, withShims } from "./both-tools";

const tarThrough = (compressor) => `tar -cf - p | ${compressor} > "$1"`;
const fileThrough = (compressor) => `${compressor} < "p/src/with space é.c" > "$1"`;
const ZIP = 'printf "dos\\r\\n" > p/dos.txt; zip -qry "$1" p';
const SPEC = `Name: p\nVersion: 1\nRelease: 1\nSummary: s\nLicense: MIT\nBuildArch: noarch\nSource0: p.tar.gz
%description\nd\n%install\nmkdir -p %{buildroot}/opt/p; echo text > %{buildroot}/opt/p/a; ln -s a %{buildroot}/opt/p/b
%files\n/opt/p\n`;
const CONTROL = "Package: p\nVersion: 1\nArchitecture: all\nMaintainer: M <m@example.org>\nDescription: d\n";
const rpm = (mode) => `tar -czf p.tar.gz p
  rpmbuild ${mode} -D "_topdir $PWD/top" -D "_sourcedir $PWD" -D "_dbpath $PWD/db" p.spec; cp $(find top -name '*.rpm') "$1"`;
const deb = (kind) => `rm p.spec; dpkg-deb -Z${kind} -b . "$1"`;

const KINDS = {
  "a.tar": tarThrough("cat"),
  "a.tar.gz": tarThrough("gzip"),
  "a.tgz": tarThrough("gzip"),
  "a.tar.Z": tarThrough("compress"),
  "a.tar.bz2": tarThrough("bzip2"),
  "a.tbz": tarThrough("bzip2"),
  "a.tbz2": tarThrough("bzip2"),
  "a.tar.xz": tarThrough("xz"),
  "a.txz": tarThrough("xz"),
  "a.tar.lz": tarThrough("lzip"),
  "a.tar.zst": tarThrough("zstd"),
  "a.tzst": tarThrough("zstd"),
  "a.tar.7z": 'tar -cf - p | 7z a -si "$1"',
  "a.7z": '7z a -snl "$1" p',
  "a.zip": ZIP,
  "a.jar": ZIP,
  "a.gz": fileThrough("gzip"),
  "a.Z": fileThrough("compress"),
  "a.bz2": fileThrough("bzip2"),
  "a.xz": fileThrough("xz"),
  "a.lz": fileThrough("lzip"),
  "a.zst": fileThrough("zstd"),
  "a.deb": deb("xz"),
  "a.ipk": deb("gzip"),
  "a.rpm": rpm("-bb"),
  "a.srpm;extract=p.tar.gz": rpm("-bs"),
  "a.patch": fileThrough("cat"),
  "a.zip;dos=1": ZIP,
  "a.tar.gz;striplevel=1;subdir=x/y": tarThrough("gzip"),
  "a.tar.gz;unpack=0": tarThrough("gzip"),
  "a.tar.gz;downloadfilename=sub/b.tgz": tarThrough("gzip"),
};

describe.each(Object.keys(KINDS))("%s", (kind) => {
  const obstacle =
    (/zst$/.test(kind) && "It links to a mirror's file, and zstd refuses a link.") ||
    (kind.includes("downloadfilename=sub/") && "It looks for the file without its folder.");
  const except = obstacle ? { [PREMIRROR_FOR_BITBAKE]: obstacle } : {};
  compareBothTools(
    async () => {
      const [name] = kind.split(";");
      const files = { ...PROJECT, "p.spec": SPEC, "DEBIAN/control": CONTROL };
      const bytes = readFileSync(build(name, `${OLD} ${KINDS[kind]}`, files));
      const server = await startServer();
      server.serve(`/${name}`, bytes);
      return {
        url: `${server.url}/${kind};sha256sum=${sha256(bytes)}`,
        vars: { PATH: withShims({ "rpm2cpio.sh": "rpm2cpio" }) },
        stop: () => server.close(),
      };
    },
    bitbakeDir(),
    { except },
  );
});
