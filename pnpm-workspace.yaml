packages:
  - packages/*
# These ship their binaries inside their packages, so no install script has to run.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - koffi
  - unrs-resolver
