"""Has BitBake do what `bitbake --runall=fetch` does, for one build after another.

Usage: fetch-targets.py BITBAKE_CHECKOUT. Each line of the input is {dir, targets, conf}, and is answered by a line.
BitBake's own parser, providers, run queue and do_fetch do the work. Its server, its workers and its start-up, which
take nine tenths of the time for a tiny build, are left out.
"""
import json
import logging
import os
import sys
import traceback

sys.path.insert(0, os.path.join(sys.argv[1], "lib"))
import bb, bb.build, bb.cache, bb.cooker, bb.cookerdata, bb.fetch2, bb.runqueue, bb.server.process, bb.siggen

IS_KIRKSTONE = bb.__version__.startswith("2.0.")


def fetch(job, errors):
    os.chdir(job["dir"])
    handler = logging.Handler(logging.ERROR)
    handler.emit = lambda record: errors.append(record.getMessage())
    logging.getLogger("BitBake").handlers = [handler]

    cooker = bb.cooker.BBCooker(None, (lambda *_: None) if IS_KIRKSTONE else None)
    settings = cooker.configuration
    settings.cmd, settings.runall, settings.postfile = "build", ["fetch"], [job["conf"]]
    settings.profile = []
    settings.env = {"PATH": os.environ["PATH"]}
    cooker.init_configdata()
    try:
        while cooker.updateCache():
            pass
    finally:
        if cooker.parser:
            cooker.parser.final_cleanup()
    taskdata, goals = cooker.buildTaskData(job["targets"], "build", True)
    queue = bb.runqueue.RunQueue(cooker, cooker.data, cooker.recipecaches, taskdata, goals)
    queue.rqdata.prepare()

    for task_id in queue.rqdata.runtaskentries:
        multiconfig, _, task, recipe = bb.runqueue.split_tid_mcfn(task_id)
        if task != "do_fetch":
            continue
        files = cooker.collections[multiconfig]
        appends = files.get_file_appends(recipe)
        if IS_KIRKSTONE:
            d = bb.cache.NoCache(cooker.databuilder).loadDataFull(recipe, appends)
        else:
            d = cooker.databuilder.parseRecipe(recipe, appends, files.calc_bbfile_priority(recipe)[2])
        bb.build.exec_func("do_fetch", d)


answers = os.fdopen(os.dup(1), "w")
os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
for line in sys.stdin:
    # BitBake keeps much in its modules, so each build gets a process.
    if os.fork():
        if os.wait()[1] != 0:
            sys.exit("BitBake's process ended without an answer.")
        continue
    errors, failure = [], None
    try:
        fetch(json.loads(line), errors)
    except BaseException:
        failure = traceback.format_exc()
    print(json.dumps({"failure": failure, "errors": errors}), file=answers, flush=True)
    os._exit(0)
