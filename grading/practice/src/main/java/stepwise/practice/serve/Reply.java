package stepwise.practice.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer to a request. Each carries the headers that confine the page. */
record Reply(int status, String type, ByteBuffer body) {
    /** Scripts and styles come from this server's files only, and markup only through the page's one policy. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'; trusted-types rendered";

    static Reply of(String type, byte[] body) {
        return new Reply(200, type + "; charset=utf-8", ByteBuffer.wrap(body));
    }

    static Reply refusal(int status, String reason) {
        return new Reply(status, "text/plain; charset=utf-8", UTF_8.encode(reason));
    }

    static Reply notFound() {
        return refusal(404, "There is nothing at this address.");
    }

    void send(Response response, Callback done) {
        response.setStatus(status);
        HttpFields.Mutable headers = response.getHeaders();
        headers.put("Content-Type", type);
        headers.put("Content-Security-Policy", POLICY);
        headers.put("Cache-Control", "no-store");
        headers.put("Referrer-Policy", "same-origin");
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put("Cross-Origin-Opener-Policy", "same-origin");
        headers.put("Cross-Origin-Resource-Policy", "same-origin");
        response.write(true, body, done);
    }
}
