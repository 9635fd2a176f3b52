package stepwise.engine.submission;

/** How much of a submission is read. Each is far above real use; docs/submissions.md lists them. */
public final class Limits {
    public static final int SOURCE_BYTES = 512 << 10;
    public static final int SOURCES = 2_000;
    public static final int FILES = 20_000;
    public static final int FOLDER_DEPTH = 40;
    public static final int ARCHIVE_DEPTH = 3;

    /** Java files and inner archives, which are held in memory. */
    public static final int UNPACKED_BYTES = 64 << 20;

    /** All that is unpacked. In a tar or a 7z, that includes what lies between the Java files. */
    public static final int PASSED_BYTES = 256 << 20;

    private Limits() {}
}
