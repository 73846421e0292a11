"""Carries out operations on BitBake's own datastore. Reads the cases as JSON, and prints what each read gave."""
import json
import logging
import resource
import signal
import sys

sys.path.insert(0, sys.argv[1] + "/lib")
import bb.data
import bb.parse
import bb.parse.ast
import bb.parse.parse_py.ConfHandler

logging.disable(logging.CRITICAL)
# BitBake finds a cycle of variables only by running out of stack, which is slow.
sys.setrecursionlimit(120)
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
# Some operations never end in BitBake.
signal.signal(signal.SIGVTALRM, lambda *_: sys.exit())


def answers(case):
    found = []

    def out(read):
        try:
            found.append(repr(read()))
        except Exception:
            found.append("raises")

    d = bb.data.init().createCopy()
    statements = bb.parse.ast.StatementGroup()
    for number, line in enumerate(case["lines"]):
        bb.parse.parse_py.ConfHandler.feeder(number + 1, line, "case.bb", statements)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    try:
        statements.eval(d)
        bb.data.expandKeys(d)
        exec("\n".join(case["python"]), {"bb": bb, "d": d, "out": out})
    except (Exception, SystemExit):
        # BitBake would not read this recipe at all.
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return found


json.dump([answers(case) for case in json.load(sys.stdin)], sys.stdout)
