package powjudge;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** Starts a program that was built with checks, counts how often its loops run, and samples where its time goes. */
public final class Probe extends Thread {
    private static final int MAX_EVENTS = 150;
    private static final int SAMPLE_MS = 10;

    static int alteredLine;
    private static final StringBuilder events = new StringBuilder();
    private static int eventCount;
    private static long[] steps, samples;
    private static boolean[] hasEvent;
    private static long maxSteps, maxMs, elapsedMs;
    private static String reportPath, sourceName;
    private static boolean isReported;

    private final boolean isSampler;

    private Probe(boolean isSampler) {
        this.isSampler = isSampler;
        setDaemon(true);
    }

    /** The arguments are the orders' and the report's paths, the source's name and lines, and what to start. */
    public static void main(String[] arguments) throws Throwable {
        String[] orders;
        try (var file = new FileInputStream(arguments[0])) {
            orders = new String(file.readAllBytes(), StandardCharsets.UTF_8).split(" ");
        }
        maxSteps = Long.parseLong(orders[0]);
        maxMs = Long.parseLong(orders[1]);
        alteredLine = Integer.parseInt(orders[2]);
        reportPath = arguments[1];
        sourceName = arguments[2];
        int lines = Integer.parseInt(arguments[3]) + 1;
        steps = new long[lines];
        samples = new long[lines];
        hasEvent = new boolean[lines];
        Launcher.beforeHalt = new Probe(false);
        Runtime.getRuntime().addShutdownHook(new Probe(false));
        new Probe(true).start();
        Launcher.start(arguments[4], Arrays.copyOfRange(arguments, 5, arguments.length));
    }

    @Override
    public void run() {
        if (!isSampler) {
            report(false);
            return;
        }
        try {
            // The JVM can take long to pause a thread for a look, so each sample is weighed by the clock.
            for (long started = System.nanoTime(); elapsedMs < maxMs;) {
                Thread.sleep(SAMPLE_MS);
                int line = runningLine();
                long passedMs = (System.nanoTime() - started) / 1_000_000 - elapsedMs;
                samples[line] += passedMs;
                elapsedMs += passedMs;
            }
            stopProgram();
        } catch (InterruptedException ended) {
            report(true);
        }
    }

    /** The innermost line of the user's in a thread that is at work, or 0. */
    private static int runningLine() {
        for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
            int line = thread.getKey().getState() == State.RUNNABLE ? Launcher.lineIn(sourceName, thread.getValue()) : 0;
            if (line > 0 && line < samples.length) return line;
        }
        return 0;
    }

    public static void step(int line) {
        if (++steps[line] > maxSteps) stopProgram();
    }

    private static void stopProgram() {
        report(true);
        Runtime.getRuntime().halt(0);
    }

    /** Whether the line's first event is still to come. */
    static boolean wants(int line) {
        return !hasEvent[line] && eventCount < MAX_EVENTS;
    }

    static synchronized void note(String kind, int line, String type, String operator, Object got, Object... operands) {
        hasEvent[line] = true;
        eventCount++;
        events.append("{\"kind\":\"" + kind + "\",\"line\":" + line + ",\"type\":\"" + type + "\",\"operator\":\"");
        events.append(operator + "\",\"got\":\"" + got + "\",\"operands\":[");
        for (int index = 0; index < operands.length; index++) {
            events.append((index == 0 ? "\"" : ",\"") + operands[index] + "\"");
        }
        events.append("]}\n");
    }

    private static synchronized void report(boolean wasStopped) {
        if (isReported) return;
        isReported = true;
        events.append("{\"stopped\":" + wasStopped + ",\"elapsedMs\":" + elapsedMs + ",\"lines\":[[0,0,0]");
        for (int line = 1; line < steps.length; line++) {
            if (steps[line] + samples[line] > 0) events.append(",[" + line + "," + steps[line] + "," + samples[line] + "]");
        }
        try (FileOutputStream file = new FileOutputStream(reportPath)) {
            file.write((events + "]}\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
