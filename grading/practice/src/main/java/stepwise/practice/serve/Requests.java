package stepwise.practice.serve;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;

/**
 * Lets a request past the gate, and finds who answers it. The page has the token in its query. All that the page asks for
 * has it as the first part of the path, where a script's relative imports inherit it.
 */
final class Requests extends Handler.Abstract {
    private static final int LONGEST_BODY = 8 << 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Gate gate;
    private final Actions actions;

    Requests(Gate gate, Actions actions) {
        this.gate = gate;
        this.actions = actions;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) throws IOException, InterruptedException {
        Reply reply;
        try {
            reply = admit(request, response);
        } catch (InputException e) {
            reply = Reply.refusal(400, String.valueOf(e.getMessage()));
        } catch (JacksonException e) {
            reply = Reply.refusal(400, "The request is not JSON.");
        } catch (RuntimeException e) {
            reply = Reply.refusal(500, Fault.describe(e));
        }
        reply.send(response, done);
        return true;
    }

    private Reply admit(Request request, Response response) throws IOException, InterruptedException {
        String host = request.getHeaders().get("Host");
        if (!gate.isOwnHost(host) || !gate.isOwnOrigin(request.getHeaders().get("Origin"), host)) {
            return Reply.refusal(
                    403, "Only the page itself may use this server. Open the link that `kata serve` printed.");
        }
        String path = request.getHttpURI().getPath();
        boolean get = request.getMethod().equals("GET");
        if (get && path.equals(gate.page())) {
            if (gate.isToken(query(request, "token"))) {
                return Assets.page(gate.token());
            }
            if (gate.takesTicket(query(request, "ticket"))) {
                response.getHeaders().put("Location", gate.link());
                return Reply.refusal(303, "");
            }
        }
        String[] parts = path.split("/", 3);
        if (parts.length < 3 || !gate.isToken(parts[1])) {
            return Reply.refusal(
                    403,
                    "This link lacks the token of this run of `kata serve`. Open the link on the first line that it"
                            + " printed. What you had typed will be there.");
        }
        if (parts[2].startsWith("api/")) {
            return request.getMethod().equals("POST")
                    ? act(parts[2].substring("api/".length()), request)
                    : Reply.refusal(405, "Use POST.");
        }
        return get ? Assets.named(parts[2]) : Reply.refusal(405, "Use GET.");
    }

    private Reply act(String action, Request request) throws IOException, InterruptedException {
        byte[] body;
        try (InputStream in = Request.asInputStream(request)) {
            body = in.readNBytes(LONGEST_BODY + 1);
        }
        if (body.length > LONGEST_BODY) {
            return Reply.refusal(413, "That is too much text for one kata. Shorten it.");
        }
        JsonNode arguments = JSON.readTree(body);
        Optional<Object> answer = actions.perform(action, new Arguments(arguments));
        return answer.isEmpty() ? Reply.notFound() : Reply.of("application/json", JSON.writeValueAsBytes(answer.get()));
    }

    private static String query(Request request, String name) {
        try {
            return Objects.requireNonNullElse(
                    Request.extractQueryParameters(request).getValue(name), "");
        } catch (RuntimeException malformed) {
            return "";
        }
    }
}
