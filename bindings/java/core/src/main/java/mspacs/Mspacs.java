package mspacs;

import java.nio.file.Path;

/** What belongs to the library as a whole. */
public final class Mspacs {
    private Mspacs() {}

    /** The library's version, such as "1.2.3". */
    public static String version() {
        return Values.string(Native.version());
    }

    /** Throws unless a file can be written, and changes nothing. Call it before a long solve. */
    public static void ensureWritable(Path file) {
        Native.ensureWritable(Values.text(file));
    }
}
