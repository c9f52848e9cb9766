package mspacs;

/** A call that the library refused. It changed nothing, and the message names the item, its value and the fix. */
public final class MspacsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is. Later releases may add kinds. */
    public enum Kind {
        /** A value, a setting or a file's content is wrong. */
        INPUT,
        /** The instance is past a fixed limit or the memory budget. */
        LIMIT,
        /** A file could not be read or written. */
        IO,
        /** The MIP solver that was asked for is missing, unlicensed or broken. */
        SOLVER,
        /** A fault in the library, or a resource that the system refused. */
        INTERNAL,
        /** There is no such id, no schedule or no timeline. */
        NOT_FOUND
    }

    private static final int FIRST_CODE = 2;

    private final Kind kind;

    MspacsException(String message) {
        super(message);
        kind = Kind.INPUT;
    }

    /** Called from C. The code below the first is for a null pointer, which would be our own fault. */
    MspacsException(int code, byte[] message) {
        super(Values.string(message));
        kind = code < FIRST_CODE ? Kind.INTERNAL : Kind.values()[code - FIRST_CODE];
    }

    /** Whose fault it is. */
    public Kind kind() {
        return kind;
    }
}
