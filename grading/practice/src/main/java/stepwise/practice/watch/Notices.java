package stepwise.practice.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Troubles that were worked around. They are said at once until the loop starts; then they wait for its next result. */
public final class Notices implements Consumer<String> {
    private final List<String> waiting = new ArrayList<>();
    private Consumer<String> destination;

    public Notices(Consumer<String> beforeTheLoop) {
        destination = beforeTheLoop;
    }

    @Override
    public synchronized void accept(String notice) {
        destination.accept(notice);
    }

    synchronized void hold() {
        destination = waiting::add;
    }

    synchronized List<String> take() {
        List<String> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }
}
