package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;
import static org.rigel.exchange.saf.Wordings.note;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rigel.calc.Note;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.model.Arrangement;
import org.rigel.model.Forming;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Profile;
import org.rigel.sections.ProfileException;
import org.rigel.sections.SectionProperties;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** Reads the cross-sections. */
final class Sections {
    private static final Set<Integer> COLD_TUBES = Set.of(21, 27, 74, 84, 87, 90, 93, 94, 95);

    /** The ranges Celsius and Jumbo. */
    private static final Set<Integer> HOT_TUBES = Set.of(82, 83, 85, 86, 88, 89, 103);

    private static final Set<Integer> THIN_WALLED =
            Set.of(15, 16, 17, 18, 19, 56, 57, 58, 104, 105, 106, 107, 108, 118);
    private static final List<String> STATED = List.of("A", "Iy", "Iz", "It");
    private static final double[] PER_CM = {1e2, 1e4, 1e4, 1e4};
    private static final double LIKE = 0.05;

    /** The methods for It and Iw differ more. */
    private static final double ROUGHLY_LIKE = 0.3;

    /**
     * @param notes for each member that has it
     * @param refusal why such a member cannot be checked
     */
    record Made(Section section, Material material, List<Note> notes, Optional<Note> refusal) {}

    final Map<String, Made> byName = new LinkedHashMap<>();

    private final Materials materials;
    private final Supplied supplied;
    private final boolean swapped;
    private final boolean forChecks;

    Sections(SafBook book, Materials materials, Supplied supplied, Conventions conventions, boolean forChecks) {
        this.materials = materials;
        this.supplied = supplied;
        this.swapped = conventions.swapsSectionAxes();
        this.forChecks = forChecks;
        book.each(SafSheet.SECTIONS, this::read);
    }

    private void read(SafRow row) {
        String name = row.newName(byName);
        Material material = row.reference("Material", materials.byName, SafSheet.MATERIALS);
        Section section = row.locate(RigelFactory.eINSTANCE.createSection());
        section.setName(name);
        Map<String, String> given = supplied.of(Input.Kind.SECTION, name);
        int description = row.text("Description ID of the profile").matches("\\d{1,4}")
                ? Integer.parseInt(row.text("Description ID of the profile"))
                : 0;
        if (!given.containsKey("designation")) {
            describe(row, section, description, given.containsKey("arrangement"));
        }
        if (COLD_TUBES.contains(description) || HOT_TUBES.contains(description) || isNamedCold(row)) {
            section.setForming(HOT_TUBES.contains(description) ? Forming.HOT : Forming.COLD);
        }
        supplied.apply(Input.Kind.SECTION, name, section);
        Optional<Profile> profile = profile(section);
        state(row, section, profile.isPresent());
        profile.filter(unused -> section.getArrangement() == Arrangement.SINGLE)
                .ifPresent(known -> compare(row, section, known.properties()));

        List<Note> notes = new ArrayList<>();
        Optional<Note> refusal = Optional.empty();
        if (forChecks && material.getKind() == MaterialKind.STEEL) {
            String designation = section.getDesignation();
            if (profile.isEmpty()) {
                refusal = Optional.of(ask(
                        row,
                        "designation",
                        note("reason.section", name, designation),
                        "",
                        Catalogue.nearest(designation)));
            } else if (profile.get().shape().isHollow() && !section.isSetForming()) {
                section.setForming(Forming.COLD);
                notes.add(ask(row, "forming", note("warning.process", name), "cold", List.of("cold", "hot")));
            }
            if (Materials.lacksGrade(material)) {
                refusal = Optional.of(note("reason.grade", material.getName(), material.getGrade()));
            }
        }
        byName.put(name, new Made(section, material, notes, refusal));
    }

    private Note ask(SafRow row, String input, Note why, String assumed, List<String> choices) {
        row.warn(why.key(), why.arguments().toArray());
        supplied.questions.add(
                new Question(new Input(Input.Kind.SECTION, row.text("Name"), input), why, assumed, choices));
        return why;
    }

    private static boolean isNamedCold(SafRow row) {
        return row.text("Profile").matches("(?i)CF[RSC]HS.*|[RSC]HSCF.*");
    }

    /** A section that we do not have gets a designation that no check takes. */
    private static void describe(SafRow row, Section section, int description, boolean knownPair) {
        String written = row.has("Profile") && !(row.is("Cross-section type", "Parametric") && row.has("Shape"))
                ? row.text("Profile")
                : "";
        boolean compound = row.is("Cross-section type", "Compound") && !knownPair;
        if (compound || THIN_WALLED.contains(description) || row.is("Cross-section type", "General")) {
            section.setDesignation(words(row, "Cross-section type", "Shape", "Profile") + " (SAF)");
        } else if (!written.isEmpty()) {
            section.setDesignation(ProfileNames.ours(written));
            ProfileNames.angle(section.getDesignation()).ifPresent(sizes -> draw(section, Shape.ANGLE, sizes));
        } else {
            section.setDesignation(words(row, "Shape", "Parameters") + " (SAF)");
            Stream.of(Parametric.values())
                    .filter(kind -> row.is("Shape", kind.word))
                    .findFirst()
                    .ifPresent(kind -> kind.sizes(row.numbers("Parameters", Measure.SIZE))
                            .ifPresent(sizes -> draw(section, kind.shape, sizes)));
        }
    }

    private static String words(SafRow row, String... headers) {
        return Stream.of(headers).filter(row::has).map(row::text).collect(Collectors.joining(" "));
    }

    private static void draw(Section section, Shape shape, Map<Size, Double> sizes) {
        section.setDesignation(shape.word());
        sizes.forEach((size, value) -> section.eSet(attribute(size.symbol()), value));
    }

    static EStructuralFeature attribute(String name) {
        return RigelPackage.Literals.SECTION.getEStructuralFeature(name);
    }

    /** Of one part. Empty where the designation is unknown, or the dimensions make no such shape. */
    static Optional<Profile> profile(Section section) {
        String designation = String.valueOf(section.getDesignation());
        boolean hot = section.getForming() == Forming.HOT;
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            if (section.eGet(attribute(size.symbol())) instanceof Double value) {
                sizes.put(size, size == Size.SLOPE ? value / 100 : value);
            }
        }
        try {
            return Catalogue.find(designation)
                    .map(entry -> entry.profile(hot))
                    .or(() -> Shape.of(designation).map(shape -> Profile.of(shape, sizes, hot)));
        } catch (ProfileException e) {
            return Optional.empty();
        }
    }

    /** The workbook's Iy and Iz are about its own axes of the member. */
    private String header(String ours) {
        return swapped && ours.matches(".*[yz]")
                ? ours.substring(0, ours.length() - 1) + (ours.endsWith("y") ? "z" : "y")
                : ours;
    }

    private void state(SafRow row, Section section, boolean known) {
        Optional<double[]> solid = Solids.of(row);
        List<String> lacking = new ArrayList<>();
        for (int i = 0; i < STATED.size(); i++) {
            String header = header(STATED.get(i));
            double value = row.number(header, i == 0 ? Measure.AREA : Measure.INERTIA, 0);
            if (value < 0) {
                row.warn("section.negative", header, row.text(header));
            }
            if (value <= 0 && solid.isPresent()) {
                value = solid.get()[i] / PER_CM[i];
            }
            if (value > 0) {
                section.eSet(attribute("analysis_" + STATED.get(i)), value);
            } else if (!known) {
                lacking.add(header);
            }
        }
        if (!lacking.isEmpty()) {
            row.obstacle("section.no-stiffness", section.getDesignation(), String.join(", ", lacking));
        }
    }

    private void compare(SafRow row, Section section, SectionProperties own) {
        List<Text> unlike = new ArrayList<>();
        double[] values = {own.A(), own.Iy(), own.Iz(), own.It()};
        for (int i = 0; i < values.length; i++) {
            if (section.eGet(attribute("analysis_" + STATED.get(i))) instanceof Double stated) {
                compare(
                        header(STATED.get(i)),
                        stated,
                        values[i] / PER_CM[i],
                        i == 0 ? "cm2" : "cm4",
                        i == 3 ? ROUGHLY_LIKE : LIKE,
                        unlike);
            }
        }
        compare(header("Wply"), row.number(header("Wply"), Measure.MODULUS, 0), own.Wpl_y() / 1e3, "cm3", LIKE, unlike);
        compare(header("Wplz"), row.number(header("Wplz"), Measure.MODULUS, 0), own.Wpl_z() / 1e3, "cm3", LIKE, unlike);
        double warping = row.number("Iw", Measure.WARPING, 0);
        if (warping < 0 || profile(section).filter(part -> part.shape().isI()).isPresent()) {
            compare("Iw", warping, own.Iw() / 1e6, "cm6", ROUGHLY_LIKE, unlike);
        }
        if (!unlike.isEmpty()) {
            row.warn("section.unlike", section.getDesignation(), unlike);
        }
    }

    private static void compare(String header, double stated, double own, String unit, double like, List<Text> unlike) {
        if (stated != 0 && Math.abs(stated - own) > like * own) {
            unlike.add(MESSAGES.text("section.against", header, stated, own, Unit.of(unit)));
        }
    }
}
