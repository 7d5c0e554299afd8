package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.note;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.RigelFactory;
import org.rigel.steel.SteelGrade;

/** Reads the materials. */
final class Materials {
    private static final Pattern GRADE = Pattern.compile(
            "(?<![\\p{L}\\d])[SCС] ?\\d{3}(?: ?(?:JR|J[02]|K2|[NM]L?|Q(?:L1?)?))?W?H?(?![\\p{L}\\d])",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    final Map<String, Material> byName = new LinkedHashMap<>();

    private final Supplied supplied;
    private final boolean forChecks;

    Materials(SafBook book, Supplied supplied, boolean forChecks) {
        this.supplied = supplied;
        this.forChecks = forChecks;
        book.each(SafSheet.MATERIALS, this::read);
    }

    private void read(SafRow row) {
        String name = row.newName(byName);
        Material material = row.locate(RigelFactory.eINSTANCE.createMaterial());
        material.setName(name);
        byName.put(name, material);
        Optional<String> grade = grade(row.text("Quality")).or(() -> grade(name));
        boolean steel = row.has("Type") ? row.is("Type", "Steel") : grade.isPresent();
        material.setKind(
                steel ? MaterialKind.STEEL : row.is("Type", "Concrete") ? MaterialKind.CONCRETE : MaterialKind.OTHER);
        material.setGrade(grade.filter(unused -> steel).orElse(row.has("Quality") ? row.text("Quality") : name));
        supplied.apply(Input.Kind.MATERIAL, name, material);
        if (forChecks && lacksGrade(material)) {
            row.warn("reason.grade", name, material.getGrade());
            supplied.questions.add(new Question(
                    new Input(Input.Kind.MATERIAL, name, "grade"),
                    note("reason.grade", name, material.getGrade()),
                    "",
                    SteelGrade.names()));
        }
        double modulus = row.number("E modulus", Measure.STRESS, 0);
        double shear = row.number("G modulus", Measure.STRESS, 0);
        if (shear == 0 && row.has("Poisson Coefficient")) {
            shear = modulus / (2 + 2 * row.number("Poisson Coefficient", Measure.PLAIN));
        }
        material.setE(modulus == 0 ? null : Double.valueOf(modulus));
        material.setG(shear == 0 ? null : Double.valueOf(shear));
        if (row.has("Unit mass")) {
            material.setDensity(row.number("Unit mass", Measure.DENSITY));
        }
        if (row.has("Thermal expansion")) {
            material.setExpansion(row.number("Thermal expansion", Measure.EXPANSION));
        }
    }

    /** It may stand among other words, as in {@code S 355 J2 (EN 10025-2)}. */
    private static Optional<String> grade(String text) {
        Matcher found = GRADE.matcher(text);
        return found.find() ? Optional.of(found.group().replace(" ", "").toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    static boolean lacksGrade(Material material) {
        return material.getKind() == MaterialKind.STEEL
                && SteelGrade.of(String.valueOf(material.getGrade())).isEmpty();
    }
}
