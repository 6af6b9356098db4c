"""Records each step of a program, with the variables that it changed. The bounds are those of replay/limits.ts."""
import ast
import atexit
import json
import os
import signal
import sys
import threading
import time
import types

from probes.arithmetic import Arithmetic
from probes.rewrite import compile_with_checks
from probes.show_value import show_value

MAX_VARIABLES = 40
MAX_CHARACTERS = 1_500_000
MAX_OUTPUT_BYTES = 64 * 1024
LIVE_FRAMES = 4
STEPS_BETWEEN_LOOKS = 256
IS_FUNCTION = 1
NOT_DATA = (types.ModuleType, types.FunctionType, types.BuiltinFunctionType, types.MethodType, type)


def assigned_names(path):
    """A function problem supplies many globals that the program never touches."""
    with open(path, encoding="utf-8") as file:
        nodes = ast.walk(ast.parse(file.read()))
    return {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}


class Recorder:
    def __init__(self, path, report_path, orders):
        self.path, self.report_path = path, report_path
        self.max_steps, self.max_ms, _, self.skipped_steps = orders
        self.globals_shown = assigned_names(path)
        self.frames, self.steps, self.losses = [], [], {}
        self.indices, self.shown = {}, {}
        self.step_count = self.characters = 0
        self.module_frame = self.unwinding = None
        self.started = time.process_time()
        # In a file, the output so far has a size, however it was printed.
        self.output = open(f"{report_path}.out", "a+b", buffering=0)
        self.stdout = sys.stdout
        os.dup2(self.output.fileno(), 1)

    def own_frames(self, frame):
        while frame:
            if frame.f_code.co_filename == self.path:
                yield frame
            frame = frame.f_back

    def index_of(self, frame):
        unrecorded, caller = [], None
        for caller in self.own_frames(frame):
            if caller in self.indices:
                break
            unrecorded.append(caller)
            caller = None
        for each in reversed(unrecorded):
            name = "" if each is self.module_frame else each.f_code.co_name
            # A function that the judge calls still sees the globals.
            outer = self.indices.get(caller or self.module_frame)
            self.frames.append({"name": name, "caller": outer, "line": caller and caller.f_lineno or 0})
            self.indices[each], caller = len(self.frames) - 1, each
            self.characters += 50
        return self.indices[frame]

    def changes_in(self, frame):
        is_global = frame is self.module_frame
        variables = [
            (name, value)
            for name, value in list((frame.f_globals if is_global else frame.f_locals).items())
            if (name in self.globals_shown if is_global else name[0].isalpha()) and not isinstance(value, NOT_DATA)
        ]
        after = {name: show_value(value) for name, value in variables[:MAX_VARIABLES]}
        index = self.index_of(frame)
        before, self.shown[index] = self.shown.get(index, {}), after
        names = [name for name in {**before, **after} if before.get(name) != after.get(name)]
        self.characters += sum(len(name) + len(after.get(name, "")) for name in names)
        return [[index, name, after.get(name)] for name in names]

    def printed_bytes(self):
        try:
            self.stdout.flush()
        except ValueError:
            pass
        return min(os.fstat(self.output.fileno()).st_size, MAX_OUTPUT_BYTES)

    def take_step(self, frame, result=None):
        self.step_count += 1
        has_room = len(self.steps) < self.max_steps and self.characters < MAX_CHARACTERS
        is_wanted = has_room and self.step_count > self.skipped_steps
        if is_wanted or self.step_count % STEPS_BETWEEN_LOOKS == 0:
            if 1000 * (time.process_time() - self.started) > self.max_ms:
                self.stop()
        if not is_wanted:
            return
        near = [each for each, _ in zip(self.own_frames(frame), range(LIVE_FRAMES))]
        live = dict.fromkeys([self.module_frame, *near])
        changes = [change for each in live for change in self.changes_in(each)]
        step = {"line": frame.f_lineno or 0, "frame": self.index_of(frame), "changes": changes}
        self.steps.append({**step, "printed": self.printed_bytes(), **({"returned": show_value(result[0])} if result else {})})

    def trace_call(self, frame, _event, _argument):
        code = frame.f_code
        is_class_body = not code.co_flags & IS_FUNCTION and code.co_name != "<module>"
        if code.co_filename != self.path or is_class_body:
            return None
        if self.module_frame is None:
            self.module_frame = frame
            # A function problem's driver has sent the program's prints elsewhere.
            os.dup2(self.output.fileno(), 1)
            sys.stdout = self.stdout
        return self.trace_line

    def trace_line(self, frame, event, argument):
        if event == "line":
            self.unwinding = None
            self.take_step(frame)
        elif event == "exception":
            self.unwinding = frame
        elif event == "return" and self.unwinding is None and frame is not self.module_frame:
            if not frame.f_code.co_name.startswith("<") or frame.f_code.co_name == "<lambda>":
                self.take_step(frame, [argument])
        return self.trace_line

    def note_loss(self, event):
        self.losses.setdefault(event["line"], max(0, self.step_count - 1))

    def note_huge(self, _line, _digits, is_hopeless):
        if is_hopeless:
            self.stop()

    def report(self, was_stopped=False):
        sys.settrace(None)
        signal.setitimer(signal.ITIMER_PROF, 0)
        printed = os.pread(self.output.fileno(), self.printed_bytes(), 0)
        lengths = {}
        for step in self.steps:
            size = step["printed"]
            if size not in lengths:
                # As JavaScript counts them.
                lengths[size] = len(printed[:size].decode(errors="ignore").encode("utf-16-le")) // 2
            step["printed"] = lengths[size]
        recording = {"frames": self.frames, "steps": self.steps, "output": printed.decode(errors="ignore")}
        recording.update(stepCount=self.step_count, stopped=was_stopped, losses=list(self.losses.items()))
        with open(self.report_path, "w", encoding="utf-8") as file:
            file.write(json.dumps(recording))

    def stop(self, *_signal):
        self.report(was_stopped=True)
        os._exit(0)


def prepare(path, report_path, orders):
    code = compile_with_checks(path, counts_steps=False)
    recorder = Recorder(path, report_path, orders)
    Arithmetic(recorder.note_loss, recorder.note_huge, altered_line=0).install()
    atexit.register(recorder.report)
    # For a single call that takes all of the time.
    signal.signal(signal.SIGPROF, recorder.stop)
    signal.setitimer(signal.ITIMER_PROF, recorder.max_ms / 1000 + 0.1)
    threading.settrace(recorder.trace_call)
    sys.settrace(recorder.trace_call)
    return code
