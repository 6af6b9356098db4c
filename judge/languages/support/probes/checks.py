"""Runs a program with checks on its arithmetic, counts how often its loops run, and samples where its time goes."""
import atexit
import builtins
import json
import os
import signal
import time

from probes.arithmetic import Arithmetic
from probes.rewrite import compile_with_checks

MAX_EVENTS = 150
SAMPLE_SECONDS = 0.01
STEPS_BETWEEN_LOOKS = 1024


class Checks:
    def __init__(self, path, report_path, orders):
        self.path, self.report_path = path, report_path
        self.max_steps, self.max_ms, *_ = orders
        self.events, self.steps, self.seconds = {}, {}, {}
        self.started = self.sampled = time.process_time()

    def note(self, event):
        if len(self.events) < MAX_EVENTS:
            self.events.setdefault((event["kind"], event["line"]), event)

    def note_huge(self, line, digits, is_hopeless):
        self.note({"kind": "huge", "line": line, "digits": 0})
        event = self.events.get(("huge", line), {"digits": 0})
        event["digits"] = max(event["digits"], digits)
        if is_hopeless:
            event["hopeless"] = True
            self.stop()

    def step(self, line):
        count = self.steps[line] = self.steps.get(line, 0) + 1
        # A thread gets no signals, so it has to look at the clock itself.
        if count > self.max_steps or (count % STEPS_BETWEEN_LOOKS == 0 and self.elapsed_ms() > self.max_ms):
            self.stop()
        return True

    def elapsed_ms(self):
        return 1000 * (time.process_time() - self.started)

    def sample(self, _signal, frame):
        """Signals that come during one long call arrive as one, so each is weighed by the clock."""
        while frame and frame.f_code.co_filename != self.path:
            frame = frame.f_back
        now = time.process_time()
        line = frame and frame.f_lineno or 0
        self.seconds[line] = self.seconds.get(line, 0) + now - self.sampled
        self.sampled = now
        if self.elapsed_ms() > self.max_ms:
            self.stop()

    def report(self, was_stopped=False):
        signal.setitimer(signal.ITIMER_PROF, 0)
        lines = [[line, count, 0] for line, count in list(self.steps.items())]
        lines += [[line, 0, 1000 * seconds] for line, seconds in self.seconds.items()]
        ending = {"stopped": was_stopped, "elapsedMs": self.elapsed_ms(), "lines": lines}
        with open(self.report_path, "w", encoding="utf-8") as file:
            file.writelines(f"{json.dumps(entry)}\n" for entry in [*self.events.values(), ending])

    def stop(self):
        self.report(was_stopped=True)
        os._exit(0)


def prepare(path, report_path, orders):
    code = compile_with_checks(path, counts_steps=True)
    checks = Checks(path, report_path, orders)
    Arithmetic(checks.note, checks.note_huge, altered_line=orders[2]).install()
    builtins.__probe_step__ = checks.step
    atexit.register(checks.report)
    signal.signal(signal.SIGPROF, checks.sample)
    signal.setitimer(signal.ITIMER_PROF, SAMPLE_SECONDS, SAMPLE_SECONDS)
    return code
