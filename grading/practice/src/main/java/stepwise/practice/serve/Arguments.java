package stepwise.practice.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.base.InputException;
import stepwise.practice.serve.edit.Draft;

/** The JSON object of a request. */
record Arguments(JsonNode json) {
    /** It has no default: a missing text, taken as empty, would empty a file. */
    String text(String name) {
        if (!json.path(name).isTextual()) {
            throw new InputException("The request lacks the text `" + name + "`.");
        }
        return json.path(name).asText();
    }

    long number(String name) {
        return json.path(name).asLong();
    }

    boolean flag(String name) {
        return json.path(name).asBoolean();
    }

    List<Arguments> list(String name) {
        List<Arguments> list = new ArrayList<>();
        json.path(name).forEach(each -> list.add(new Arguments(each)));
        return list;
    }

    Draft draft() {
        return new Draft(text("kata"), text("path"), text("base"), text("text"), number("at"));
    }
}
