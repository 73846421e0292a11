"""Runs inside BitBake's server, and writes down what BitBake makes of each recipe that it parses.

Each parser process appends a line of JSON for each variant to a file of its own, in `parts` beside this file.
"""
import json
import logging
import os

import bb.data
import bb.fetch2
import bb.parse.ast

# Stands in for a revision that only a server knows. Offline, asking for one would stop the whole parse.
FLOATING = "f10a7" * 8

VARIABLES = """PV PE PR BPN LICENSE CVE_PRODUCT CVE_VERSION DEFAULT_PREFERENCE EXCLUDE_FROM_WORLD BBCLASSEXTEND
    DEPENDS PROVIDES PACKAGES PACKAGES_DYNAMIC RDEPENDS RRECOMMENDS RPROVIDES""".split()
PACKAGE_VARIABLES = ["RDEPENDS", "RRECOMMENDS", "RPROVIDES"]
TASK_FLAGS = "depends rdepends deptask rdeptask recrdeptask recideptask mcdepends noexec".split()


def source(url, d):
    data = bb.fetch2.FetchData(url, d)
    data.setup_localpath(d)
    checksums = {name: getattr(data, name + "_expected", None) for name in bb.fetch2.CHECKSUM_LIST}
    revisions = getattr(data, "revisions", None) or {}
    return {
        "url": url,
        "localpath": data.localpath,
        "revision": next(iter(revisions.values()), None) or getattr(data, "revision", None),
        "checksums": {name: value for name, value in checksums.items() if value},
        "mirrorTarballs": data.mirrortarballs,
    }


def variables(d):
    packages = (d.getVar("PACKAGES") or d.getVar("PN")).split()
    names = VARIABLES + [f"{name}:{package}" for package in packages for name in PACKAGE_VARIABLES]
    values = {name: d.getVar(name) for name in names}
    return {name: str(value) for name, value in values.items() if value}


def tasks(d):
    found = {}
    for task in d.getVar("__BBTASKS", False) or []:
        flags = {flag: d.getVarFlag(task, flag) for flag in TASK_FLAGS}
        found[task] = {flag: str(value) for flag, value in flags.items() if value}
        found[task]["after"] = " ".join(d.getVarFlag(task, "deps", False) or [])
    return found


def sources(d):
    return [source(url, d) for url in (d.getVar("SRC_URI") or "").split()]


def entry(path, variant, d):
    skipped = d.getVar("__SKIPPED", False)
    multiconfig = d.getVar("__BBMULTICONFIG", False)
    found = {"path": path, "variant": variant, "multiconfig": multiconfig or "", "name": d.getVar("PN")}
    if skipped:
        found["skipped"] = str(skipped)
    for part in [sources] if skipped else [sources, variables, tasks]:
        try:
            found[part.__name__] = part(d)
        except Exception as error:
            found.setdefault("errors", {})[part.__name__] = str(error)
    return found


def recording(finalize):
    def finalize_and_record(path, d):
        variants = finalize(path, d)
        # What is logged as an error while we look would fail BitBake's run.
        logging.disable(logging.CRITICAL)
        try:
            lines = [json.dumps(entry(path, name, data.createCopy())) + "\n" for name, data in variants.items()]
        finally:
            logging.disable(logging.NOTSET)
        with open(os.path.join(os.path.dirname(__file__), "parts", f"{os.getpid()}.jsonl"), "a") as file:
            file.writelines(lines)
        return variants

    finalize_and_record.is_recording = True
    return finalize_and_record


def no_signature_inputs(d, *_):
    names = d.getVar("__BBTASKS", False) or []
    return names, {name: set() for name in names}, {name: "" for name in names}


def install(d):
    if hasattr(bb.parse.ast.multi_finalize, "is_recording"):
        return
    bb.parse.ast.multi_finalize = recording(bb.parse.ast.multi_finalize)
    bb.fetch2.FetchMethod.latest_revision = lambda *_: FLOATING
    if d.getVar("COMPARE_QUICK"):
        bb.data.generate_dependencies = no_signature_inputs
