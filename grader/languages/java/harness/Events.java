package rastergrade;

import java.lang.reflect.InvocationTargetException;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** Stands in for the event thread, and for the calls that wait or end the process. Waiting only moves a clock on. */
public final class Events {
    /** What a task costs, counted in marks. */
    private static final int TASK_WORK = 15;
    static final long FRAME_MS = 16;
    /** How long a thread waits for another that may never give way. */
    private static final int TURN_MS = 20;
    private static final int START_MS = 2000;

    /** In order of time, and then of arrival. */
    private static final TreeMap<Long, Queue<Runnable>> TASKS = new TreeMap<>();
    /** Held while tasks run, so that one runs at a time. */
    private static final Object EVENT_THREAD = new Object();
    /** The call during which a thread was started. */
    private static final InheritableThreadLocal<Sheet> BIRTH = new InheritableThreadLocal<>();
    private static final Set<Thread> STARTED = Collections.synchronizedSet(new HashSet<>());
    private static Thread main;
    private static volatile long now;

    public static void exit(int code) {
        throw new Stop(null);
    }

    public static long currentTimeMillis() {
        return System.currentTimeMillis() + now;
    }

    public static long nanoTime() {
        return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(now);
    }

    public static void sleep(long time) throws InterruptedException {
        if (!Job.usesWindows()) return;
        takeTurns();
        pause(time);
    }

    public static void sleep(long time, int nanoseconds) throws InterruptedException {
        sleep(time);
    }

    public static void later(Runnable task) {
        after(0, task);
    }

    public static void atOnce(Runnable task) throws InterruptedException, InvocationTargetException {
        task.run();
    }

    /** A paint that a task asks for comes at once. One that a paint asks for waits, so that timers have their turn. */
    static void nextFrame(Runnable paint) {
        after(Sheet.current.isPainting ? FRAME_MS : 0, paint);
    }

    static void after(long delay, Runnable task) {
        synchronized (TASKS) {
            TASKS.computeIfAbsent(now + delay, time -> new ArrayDeque<>()).add(task);
        }
    }

    static void beginCall() {
        synchronized (TASKS) {
            TASKS.clear();
        }
        STARTED.clear();
        main = Thread.currentThread();
        BIRTH.set(Sheet.current);
    }

    /** Shows the picture for a time. It ends a loop that only goes on showing the same one. */
    static void pause(long time) {
        long end = now + Math.max(1, Math.min(time, Integer.MAX_VALUE));
        boolean isEventThread = Thread.holdsLock(EVENT_THREAD);
        Sheet.current.endFrame(1);
        if (!isEventThread && !runUntil(end)) throw new Stop(null);
        now = Math.max(now, end);
        if (Sheet.current.hasStoodStill()) throw new Stop(null);
    }

    /** Runs what was put off, and waits for the threads that the program started. */
    static void finish() throws InterruptedException {
        do {
            runUntil(now);
            for (Thread thread : programsThreads()) thread.join();
            refuseSchedulers();
        } while (runUntil(Long.MAX_VALUE) && !programsThreads().isEmpty());
    }

    /** These run the program's code by a clock of their own, so it cannot be known when the picture is finished. */
    private static void refuseSchedulers() throws InterruptedException {
        for (Thread thread : threadsNamed("Timer-", "SwingWorker-", "pool-")) {
            thread.join(TURN_MS);
            if (thread.isAlive()) throw Stop.unsupported("java.util.Timer, SwingWorker or an executor");
        }
    }

    /** False if it stopped early, as the picture is finished. */
    private static boolean runUntil(long end) {
        synchronized (EVENT_THREAD) {
            for (Runnable task = next(end); task != null; task = next(end)) {
                task.run();
                Sheet.current.endFrame(TASK_WORK);
                if (Sheet.current.hasStoodStill()) return false;
            }
            return true;
        }
    }

    private static Runnable next(long end) {
        synchronized (TASKS) {
            Map.Entry<Long, Queue<Runnable>> first = TASKS.firstEntry();
            if (first == null || first.getKey() > end) return null;
            now = Math.max(now, first.getKey());
            if (first.getValue().size() == 1) TASKS.remove(first.getKey());
            return first.getValue().poll();
        }
    }

    /** As no real time passes, a thread that animates must be kept from finishing before its window is open. */
    private static void takeTurns() throws InterruptedException {
        if (Thread.currentThread() == main) {
            for (Thread thread : programsThreads()) thread.join(TURN_MS);
            return;
        }
        int waits = STARTED.add(Thread.currentThread()) ? START_MS : 0;
        while (waits-- > 0 && BIRTH.get() == Sheet.current && !isWaiting(main)) Thread.sleep(1);
        if (BIRTH.get() != Sheet.current) throw new Stop(null);
    }

    private static boolean isWaiting(Thread thread) {
        return thread.getState() == Thread.State.WAITING || thread.getState() == Thread.State.TIMED_WAITING;
    }

    private static List<Thread> programsThreads() {
        return threadsNamed("Thread-");
    }

    private static List<Thread> threadsNamed(String... starts) {
        Thread[] threads = new Thread[Thread.activeCount()];
        Thread.enumerate(threads);
        List<Thread> found = new ArrayList<>();
        for (Thread thread : threads) {
            for (String start : starts) if (thread != null && thread.getName().startsWith(start)) found.add(thread);
        }
        return found;
    }
}
