package rastergrade;

import java.io.*;
import java.util.Scanner;

/** The student's standard input and output. The streams never change, so a static Scanner keeps working. */
final class Terminal {
    private static ByteArrayInputStream input = new ByteArrayInputStream(new byte[0]);

    static void give(byte[] bytes) {
        input = new ByteArrayInputStream(bytes);
    }

    static String readLine() {
        awaitKeys();
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) return line.length() > 0 ? line.toString() : null;
            line.append((char) next);
        }
        return line.toString();
    }

    /** A person who is asked to type sees what has been drawn. */
    static void awaitKeys() {
        if (Job.usesWindows()) Sheet.current.endFrame(0);
    }

    static void install() {
        System.setIn(new Keyboard());
        System.setOut(new PrintStream(new Printer(true)) {
            @Override
            public void close() {}
        });
        System.setErr(new PrintStream(new Printer(false)));
        // Their first use is slow, and that should not count as the program's time.
        if (Job.uses.contains("Scanner")) {
            String.format("%d %.1f", new Scanner("1").nextInt(), new Scanner("1").nextDouble());
        }
    }

    /** Gives a line at a time, as a terminal does. Programs that make a Scanner for each value rely on that. */
    private static final class Keyboard extends InputStream {
        @Override
        public int read() {
            awaitKeys();
            return input.read();
        }

        @Override
        public int read(byte[] into, int start, int most) {
            awaitKeys();
            int count = 0;
            for (int next = 0; count < most && next != '\n' && (next = input.read()) >= 0; ) {
                into[start + count++] = (byte) next;
            }
            return count == 0 && most > 0 ? -1 : count;
        }
    }

    private static final class Printer extends OutputStream {
        private final boolean kept;

        Printer(boolean kept) {
            this.kept = kept;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            if (kept) Sheet.current.print(bytes, start, length);
        }
    }
}
