# Given to BitBake alone. The work is in recorder.py, so that editing it leaves BitBake's parse cache valid.

addhandler compare_recorder
compare_recorder[eventmask] = "bb.event.ConfigParsed"
python compare_recorder() {
    import importlib.util
    spec = importlib.util.spec_from_file_location("compare_recorder", d.getVar("COMPARE_RECORD") + "/recorder.py")
    recorder = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(recorder)
    recorder.install(d)
}
