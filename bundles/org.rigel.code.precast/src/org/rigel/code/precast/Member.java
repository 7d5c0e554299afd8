package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;

/** The four members of a building, with the marks that the guide gives them. */
enum Member implements Text {
    SLAB("precast-ribbed-slab", "П1"),
    GIRDER("precast-girder", "Р1"),
    COLUMN("precast-column", "К1"),
    PAD("precast-pad-foundation", "Ф1");

    final String mark;
    private final String typeId;

    Member(String typeId, String mark) {
        this.typeId = typeId;
        this.mark = mark;
    }

    /** What a building puts before the ids and symbols of this member. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    ElementType type() {
        return Codes.installed().type(typeId).orElseThrow();
    }

    /** As {@code Girder Р1}. */
    @Override
    public String in(Language language) {
        return text("member." + id(), mark).in(language);
    }
}
