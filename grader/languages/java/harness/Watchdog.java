package rastergrade;

import java.lang.management.*;

/** Ends the process when a call has used its CPU time, as Java has no safe way to stop one thread. */
final class Watchdog extends Thread {
    private static final long MILLION = 1_000_000;
    private static final long POLL_MS = 20;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Thread watched = Thread.currentThread();
    private long deadline = Long.MAX_VALUE;

    Watchdog() {
        super("watchdog");
        setDaemon(true);
    }

    synchronized void allow(long cpuMs) {
        deadline = threads.getCurrentThreadCpuTime() + cpuMs * MILLION;
    }

    synchronized void rest() {
        deadline = Long.MAX_VALUE;
    }

    @Override
    public synchronized void run() {
        try {
            while (threads.getThreadCpuTime(watched.getId()) <= deadline) wait(POLL_MS);
        } catch (InterruptedException stopped) {
            return; // The grader's own limit still holds.
        }
        Harness.hang(watched.getStackTrace());
    }
}
