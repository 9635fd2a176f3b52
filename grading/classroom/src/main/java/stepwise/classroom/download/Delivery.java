package stepwise.classroom.download;

/**
 * What a download tells about one learner's upload.
 *
 * @param time in ISO form: with an offset for a commit, and without one for a platform's clock; empty if there is none
 * @param sequence grows with each upload to one platform; 0 if the download does not tell
 * @param returnAs the name under which the platform takes feedback back; empty if it takes none
 */
public record Delivery(String time, long sequence, String returnAs) {
    public static final Delivery UNKNOWN = new Delivery("", 0, "");
}
