package rastergrade;

import java.util.Arrays;

/** Tells the grader's own limits from the program's mistakes. */
final class Faults {
    private static final String JDK = "(javax?|jdk|sun|com\\.sun)\\..*";
    /** These work on the stand-ins, which may not be all that they expect. */
    private static final String NEAR_STAND_INS =
            "(sun\\.(awt|java2d|font|swing)|java\\.awt\\.image|javax\\.(swing|imageio))\\..*";

    /** The picture passes through an array, which has edges that the exercise's inputs do not know of. */
    static boolean keepsPixelsInArray;

    /** Marks an exception that the real library throws too, by making it come from the program's own line. */
    static RuntimeException students(RuntimeException error) {
        StackTraceElement[] frames = error.getStackTrace();
        int at = 0;
        while (at < frames.length && frames[at].getClassName().matches("rastergrade\\..*|" + JDK)) at++;
        error.setStackTrace(Arrays.copyOfRange(frames, at, frames.length));
        return error;
    }

    /** What the grader lacks, or null if the error is the program's. */
    static String lack(Throwable error) {
        if (error instanceof Stop || error instanceof StackOverflowError || error instanceof OutOfMemoryError) {
            return null;
        }
        if (keepsPixelsInArray && error instanceof ArrayIndexOutOfBoundsException) {
            return "an array of pixels, for a figure that goes beyond its edges";
        }
        boolean isOurs = error instanceof java.awt.HeadlessException || error instanceof LinkageError
                || error instanceof InternalError;
        String name = "a display";
        for (StackTraceElement frame : error.getStackTrace()) {
            String owner = frame.getClassName();
            if (owner.startsWith("rastergrade.") && !owner.equals("rastergrade.Tools")) {
                return frame.getMethodName() + " in this way (" + error.getClass().getSimpleName() + ")";
            }
            if (!owner.matches(JDK)) break;
            isOurs |= owner.matches(NEAR_STAND_INS);
            name = owner;
        }
        return isOurs ? name : null;
    }
}
