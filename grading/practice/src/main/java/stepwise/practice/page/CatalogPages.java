package stepwise.practice.page;

import java.util.List;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.report.Json;
import stepwise.report.Palette;

/** The whole catalog, for someone who has no workspace or for a program. */
public final class CatalogPages {
    static final String LEGEND = "The numbers give the order to learn in, and * marks the core path.";

    private CatalogPages() {}

    public static String text(Catalog catalog, Palette palette) {
        return new Overview(catalog.all(), palette).catalog() + "\n" + LEGEND + "\n"
                + NextStep.line("kata init DIR", palette);
    }

    /** In learning order. Programs rely on it: fields may be added, never changed. */
    public static String json(Catalog catalog) {
        List<About> katas = catalog.all().stream().map(Kata::about).toList();
        return Json.write(json -> {
            json.writeStartArray();
            for (About kata : katas) {
                json.writeStartObject();
                json.writeStringField("id", kata.id());
                json.writeStringField("title", kata.title());
                json.writeStringField("track", kata.track());
                json.writeStringField("difficulty", kata.difficulty());
                json.writeBooleanField("core", kata.core());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
