package powjudge;

import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Starts a program's main class, and ends the program when any of its threads does not catch an exception. */
public final class Launcher implements Thread.UncaughtExceptionHandler {
    private static final int MAX_MESSAGE_CHARACTERS = 2000;

    static Runnable beforeHalt;

    private final String reportPath;
    private final String sourceName;

    private Launcher(String reportPath, String sourceName) {
        this.reportPath = reportPath;
        this.sourceName = sourceName;
    }

    /** The arguments are where to report a crash, the name of the user's source, the main class, and its arguments. */
    public static void main(String[] arguments) throws Throwable {
        Thread.setDefaultUncaughtExceptionHandler(new Launcher(arguments[0], arguments[1]));
        try {
            System.in.available();
        } catch (IOException isPipe) {
            PipeInput.replaceStandardInput();
        }
        start(arguments[2], Arrays.copyOfRange(arguments, 3, arguments.length));
    }

    static void start(String mainClass, String[] arguments) throws Throwable {
        Method main = Class.forName(mainClass).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) arguments);
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause();
        }
    }

    /** Ends the program without waiting for its threads or its shutdown hooks. */
    public static void halt(int exitCode) {
        if (beforeHalt != null) beforeHalt.run();
        Runtime.getRuntime().halt(exitCode);
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable thrown) {
        try {
            Throwable error = thrown;
            while (error instanceof ExceptionInInitializerError && error.getCause() != null) {
                error = error.getCause();
            }
            report(error);
            error.setStackTrace(withoutLaunching(error.getStackTrace()));
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            error.printStackTrace();
            System.out.flush();
        } catch (IOException unwritable) {
            thrown.printStackTrace();
        } finally {
            // Other threads may be waiting for this one, and so may a shutdown hook.
            halt(1);
        }
    }

    /** To a file, since the error output may be full. Its lines are the class, the user's line, and the message. */
    private void report(Throwable error) throws IOException {
        String message = error.getMessage() == null ? "" : error.getMessage();
        String start = message.substring(0, Math.min(message.length(), MAX_MESSAGE_CHARACTERS));
        String report = error.getClass().getName() + "\n" + lineIn(sourceName, error.getStackTrace()) + "\n" + start;
        try (FileOutputStream file = new FileOutputStream(reportPath)) {
            file.write(report.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The innermost line of the user's source, or 0 if that has no part in the frames. */
    static int lineIn(String sourceName, StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            boolean isUsers = frame.getModuleName() == null && sourceName.equals(frame.getFileName());
            if (isUsers && frame.getLineNumber() > 0) return frame.getLineNumber();
        }
        return 0;
    }

    /** Drops the outermost frames, which only lead to the user's code. */
    private StackTraceElement[] withoutLaunching(StackTraceElement[] frames) {
        for (int end = frames.length; end > 0; end--) {
            if (sourceName.equals(frames[end - 1].getFileName())) return Arrays.copyOf(frames, end);
        }
        return frames;
    }
}
