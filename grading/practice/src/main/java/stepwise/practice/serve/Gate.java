package stepwise.practice.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who may use the server: whoever has this run's token, and comes by a name of the loopback address from the page itself. */
final class Gate {
    static final String ADDRESS = "127.0.0.1";

    private final int port;
    private final String page;
    private final String token = secret();
    private final String ticket = secret();
    private final AtomicBoolean ticketUsed = new AtomicBoolean();

    /** The {@code page} is a path that stays the same for a workspace, so that a browser finds what it kept for it. */
    Gate(int port, String page) {
        this.port = port;
        this.page = page;
    }

    String page() {
        return page;
    }

    String token() {
        return token;
    }

    String link() {
        return "http://" + ADDRESS + ":" + port + page + "?token=" + token;
    }

    /** For a command line, which every user of the machine can read. It works once. */
    String linkForOneUse() {
        return "http://" + ADDRESS + ":" + port + page + "?ticket=" + ticket;
    }

    /** Any other name may be a website's that was made to resolve to this machine. */
    boolean isOwnHost(@Nullable String host) {
        return host != null
                && Stream.of(ADDRESS, "localhost")
                        .anyMatch(name -> host.toLowerCase(Locale.ROOT).equals(name + ":" + port)
                                || (port == 80 && host.equals(name)));
    }

    /** A browser names no origin when it follows a link or fetches for the page itself. */
    boolean isOwnOrigin(@Nullable String origin, @Nullable String host) {
        return origin == null || origin.equalsIgnoreCase("http://" + host);
    }

    boolean isToken(String given) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
    }

    boolean takesTicket(String given) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), ticket.getBytes(UTF_8)) && !ticketUsed.getAndSet(true);
    }

    private static String secret() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
