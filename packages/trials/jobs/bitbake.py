"""Runs one job (see job.js) through the bb.fetch2 of the checkout given."""
import json
import logging
import os
import sys

checkout, job_file = sys.argv[1:]
sys.path.insert(0, os.path.join(checkout, "lib"))
import bb.data
import bb.fetch2

logging.getLogger("BitBake").addHandler(logging.lastResort)

with open(job_file) as file:
    job = json.load(file)

d = bb.data.init()
d.setVar("PATH", os.path.join(checkout, "bin") + os.pathsep + os.environ["PATH"])
d.setVar("HOME", os.environ.get("HOME", "/"))
for name, value in job["vars"].items():
    if name.endswith("]"):
        d.setVarFlag(*name[:-1].split("["), value)
    else:
        d.setVar(name, value)
os.environ["PATH"] = d.getVar("PATH")

fetcher = bb.fetch2.Fetch([], d)
for step in job["steps"]:
    if step == "unpack":
        os.makedirs(job["rootdir"], exist_ok=True)
        fetcher.unpack(job["rootdir"])
    else:
        getattr(fetcher, step)()
