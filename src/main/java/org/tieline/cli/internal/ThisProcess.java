package org.tieline.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** What belongs to the process. A command that runs inside another program, as in a test, leaves all of it alone. */
final class ThisProcess {
    private static volatile boolean ours;

    private ThisProcess() {}

    /** Takes the process over: whatever a library prints goes to standard error, and no thread dies with a trace. */
    static void adopt() {
        ours = true;
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(err);
        System.setErr(err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.report(failure, err()));
    }

    /** A library that is still starting, as JADE may be after bad input, would complain of the exit with a trace. */
    static void exit(int code) {
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        System.exit(code);
    }

    static boolean isOurs() {
        return ours;
    }

    /** The {@link System#nanoTime} from which time limits count: the JVM's start, or now. */
    static long startNanos() {
        long uptime = ours ? ManagementFactory.getRuntimeMXBean().getUptime() : 0;
        return System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptime);
    }

    /** Whether standard error is a terminal. Java 17 cannot tell, so the launcher does. */
    static boolean errIsTerminal() {
        return ours && Boolean.getBoolean("tieline.terminal");
    }

    static PrintWriter out() {
        return writer(FileDescriptor.out);
    }

    static PrintWriter err() {
        return writer(FileDescriptor.err);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        OutputStream stream = new FilterOutputStream(new FileOutputStream(descriptor)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    // A reader that has seen enough, such as head, is no failure. A full disk is.
                    if (!"Broken pipe".equals(e.getMessage())) {
                        throw e;
                    }
                }
            }
        };
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
