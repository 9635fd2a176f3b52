package stepwise.classroom.download;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import stepwise.classroom.download.HandIn.Upload;

/** What a learner uploaded at one time, on a platform that keeps every attempt. */
record Attempt(LocalDateTime time, List<Upload> uploads) {
    Delivery delivery() {
        return new Delivery(time.toString(), time.toEpochSecond(ZoneOffset.UTC), "");
    }

    String when() {
        return time.toString().replace('T', ' ');
    }

    String ignoredFor(Attempt later) {
        return "Ignored the attempt of " + when() + " in favour of that of " + later.when() + ".";
    }
}
