package rastergrade;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Stands in for the calls that wait, put work off or end the process. */
public final class Events {
    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();

    public static void exit(int code) {
        throw new Stop(null);
    }

    public static void sleep(long time) throws InterruptedException {}

    public static void sleep(long time, int nanoseconds) throws InterruptedException {}

    public static void later(Runnable task) {
        TASKS.add(task);
    }

    static void clear() {
        TASKS.clear();
    }

    /** Runs what was put off, and waits for the threads that the program started. */
    static void finish() throws InterruptedException {
        do {
            for (Runnable task = TASKS.poll(); task != null; task = TASKS.poll()) task.run();
            Thread[] threads = new Thread[Thread.activeCount()];
            Thread.enumerate(threads);
            for (Thread thread : threads) {
                if (thread != null && thread.getName().startsWith("Thread-")) thread.join();
            }
        } while (!TASKS.isEmpty());
    }
}
