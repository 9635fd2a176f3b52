package stepwise.classroom.cohort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.gradebook.Confinement;
import stepwise.classroom.gradebook.Register;

/** Brings the bookkeeping of format 1 up to date as it is read. */
final class EarlierFormat {
    private EarlierFormat() {}

    static boolean isOf(JsonNode stored) {
        return stored.isObject() && stored.path("format").asInt() == 1;
    }

    static void updateManifest(ObjectNode manifest) {
        if (manifest.path("scheme") instanceof ObjectNode scheme && !scheme.has("required")) {
            scheme.putArray("required");
        }
        manifest.put("format", Manifest.FORMAT);
        manifest.set("sources", ResultsFolder.JSON.valueToTree(new Manifest.Sources(List.of(), "")));
        manifest.set("register", ResultsFolder.JSON.valueToTree(Register.EMPTY));
    }

    /** Such a receipt relies on the manifest for its terms, and on the learner's result for the isolation. */
    static void updateReceipt(ObjectNode receipt, Path manifest, Path result) throws IOException {
        receipt.put("format", Manifest.FORMAT).put("text", "");
        if (ResultsFolder.JSON.readTree(Files.readAllBytes(manifest)).path("terms") instanceof ObjectNode terms) {
            receipt.set("terms", terms);
        }
        receipt.set("origin", ResultsFolder.JSON.valueToTree(new Receipt.Origin("", "", Delivery.UNKNOWN)));
        JsonNode layers =
                ResultsFolder.JSON.readTree(Files.readAllBytes(result)).path("sandbox");
        Confinement confinement = layers.isEmpty()
                ? Confinement.NOTHING_RAN
                : layers.toString().contains("bubblewrap") ? Confinement.BUBBLEWRAP : Confinement.ABSENT;
        receipt.put("confinement", confinement.name());
        for (JsonNode miss : receipt.path("row").findParents("check")) {
            ((ObjectNode) miss).putObject("lesson").put("id", "").put("title", "");
        }
    }
}
