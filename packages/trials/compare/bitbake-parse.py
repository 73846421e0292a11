"""Parses recipes with BitBake's own library, in one process, as the yardstick for oe-core.mjs.

Reads {"bitbake", "build", "recipes", "variables"} as JSON from stdin. Prints the time that parsing took and, for
each recipe, the values of the variables asked for. Nothing is fetched or built.
"""
import json
import logging
import os
import sys
import time

job = json.load(sys.stdin)
os.chdir(job["build"])
os.environ["BBPATH"] = job["build"]
sys.path.insert(0, os.path.join(job["bitbake"], "lib"))
sys.dont_write_bytecode = True
started = (time.monotonic(), time.process_time())

import bb.cooker
import bb.cookerdata
import bb.utils

logging.getLogger("BitBake").setLevel(logging.ERROR)
settings = bb.cookerdata.CookerConfiguration()
settings.env = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ}
builder = bb.cookerdata.CookerDataBuilder(settings)
builder.parseBaseConfiguration()
files = bb.cooker.CookerCollectFiles([])
files.collect_bbfiles(builder.data, builder.data)
wall, cpu = time.monotonic() - started[0], time.process_time() - started[1]


def values(d):
    found = {"flags": {flag: d.getVarFlag("SRC_URI", flag) for flag in d.getVarFlags("SRC_URI") or {}}, "vars": {}}
    for name in job["variables"] + [key for key in d.keys() if key.startswith("SRCREV_")]:
        try:
            found["vars"][name] = d.getVar(name)
        except Exception:
            pass
    return found


results = {}
for recipe in job["recipes"]:
    layer = bb.utils.get_file_layer(recipe, builder.data)
    started = (time.monotonic(), time.process_time())
    try:
        variants = builder.parseRecipeVariants(recipe, files.get_file_appends(recipe), mc="", layername=layer)
    except Exception as error:
        variants = {}
        results[recipe] = {"error": repr(error)}
    wall, cpu = wall + time.monotonic() - started[0], cpu + time.process_time() - started[1]
    for variant, d in variants.items() if job["variables"] else ():
        results[f"virtual:{variant}:{recipe}" if variant else recipe] = values(d)

json.dump({"wall": wall, "cpu": cpu, "recipes": results}, sys.stdout, default=str)
