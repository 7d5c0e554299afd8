package org.rigel.exchange.saf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.FrameMember;
import org.rigel.model.Arrangement;
import org.rigel.model.Element;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.RigelFactory;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Profile;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** Writes the materials and the cross-sections that members use. A cross-section of SAF has one material. */
final class SectionRows {
    private static final Set<String> KEPT = Set.of(
            "forming",
            "arrangement",
            "gap",
            "weld",
            "slope",
            "r2",
            "A",
            "Iy",
            "Iz",
            "It",
            "Iw",
            "Wel_y",
            "Wpl_y",
            "Wel_z",
            "Wpl_z");

    private final Draft draft;
    private final Map<List<Object>, String> materials = new HashMap<>();
    private final Map<List<Object>, String> sections = new HashMap<>();
    private final Set<String> materialNames = new HashSet<>();
    private final Set<String> sectionNames = new HashSet<>();

    SectionRows(Draft draft) {
        this.draft = draft;
    }

    /** The name of the member's cross-section. */
    String of(Element member, FrameMember.Stiffness own) {
        Material material = used(member, Material.class).orElseGet(RigelFactory.eINSTANCE::createMaterial);
        Section section = used(member, Section.class).orElseGet(RigelFactory.eINSTANCE::createSection);
        String made = materials.computeIfAbsent(
                List.of(used(member, Material.class), own.E(), own.G()), unused -> write(material, own));
        return sections.computeIfAbsent(List.of(section, made), unused -> write(section, made, own));
    }

    private static <T> Optional<T> used(Element member, Class<T> kind) {
        return member.eCrossReferences().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** The first of these that is given, with a number where it is taken. */
    static String free(Set<String> taken, String... names) {
        String name = Stream.of(names)
                .map(String::strip)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElseThrow()
                .replace(';', ',');
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + " (" + number + ")";
        }
        return free;
    }

    private String write(Material material, FrameMember.Stiffness own) {
        String grade = Objects.requireNonNullElse(material.getGrade(), "");
        String name = free(materialNames, Projects.name(material), grade, "Material");
        draft.add(SafSheet.MATERIALS, name)
                .put(
                        "Type",
                        material.getKind() == MaterialKind.STEEL
                                ? "Steel"
                                : material.getKind() == MaterialKind.CONCRETE ? "Concrete" : "Other")
                .put("Quality", grade.isEmpty() ? name : grade)
                .put("Unit mass", finite(own.density() * 1e9))
                .put("E modulus", own.E())
                .put("G modulus", own.G())
                .put("Thermal expansion", finite(own.expansion()));
        return name;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(Numbers.withoutNoise(value)) : null;
    }

    private String write(Section section, String material, FrameMember.Stiffness own) {
        String designation = Objects.requireNonNullElse(section.getDesignation(), "");
        String name = free(sectionNames, Projects.name(section), designation, "Section");
        Optional<Profile> profile = Sections.profile(section);
        Optional<Parametric> drawn = Shape.of(designation)
                .filter(unused -> profile.isPresent())
                .flatMap(shape -> Stream.of(Parametric.values())
                        .filter(kind -> kind.shape == shape)
                        .findFirst());
        Draft.Line line = draft.add(SafSheet.SECTIONS, name)
                .put("Material", material)
                .put(
                        "Cross-section type",
                        section.getArrangement() != Arrangement.SINGLE
                                ? "Compound"
                                : drawn.isPresent() ? "Parametric" : "Manufactured")
                .put("A", finite(own.A() / 1e6))
                .put("Iy", finite(own.Iy() / 1e12))
                .put("Iz", finite(own.Iz() / 1e12))
                .put("It", finite(own.It() / 1e12));
        if (drawn.isPresent()) {
            line.put("Shape", drawn.get().word).put("Parameters", parameters(drawn.get(), profile.orElseThrow()));
        } else {
            line.put("Profile", Catalogue.find(designation).map(Entry::name).orElse(designation))
                    .put(
                            "Form code",
                            profile.map(part -> formCode(part.shape())).orElse(0));
        }
        profile.filter(part -> part.shape().isHollow())
                .ifPresent(tube -> line.put(
                        "Description ID of the profile",
                        tube.shape() == Shape.ROUND_HOLLOW
                                ? (tube.hotFinished() ? 20 : 21)
                                : (tube.hotFinished() ? 25 : 27)));
        draft.keep(Input.Kind.SECTION, name, section, KEPT::contains);
        return name;
    }

    private static String parameters(Parametric kind, Profile profile) {
        DoubleStream sizes = kind.order.stream().mapToDouble(profile::size);
        if (kind == Parametric.TUBE) {
            double halfWall = profile.size(Size.T) / (profile.hotFinished() ? 4 : 2);
            sizes = DoubleStream.concat(
                    sizes,
                    DoubleStream.of(profile.meanCornerRadius() + halfWall, profile.meanCornerRadius() - halfWall));
        }
        return sizes.mapToObj(size -> Numbers.exact(Numbers.withoutNoise(size), Language.EN))
                .collect(Collectors.joining(";"));
    }

    private static int formCode(Shape shape) {
        return switch (shape) {
            case ROLLED_I, WELDED_I -> 1;
            case RECT_HOLLOW -> 2;
            case ROUND_HOLLOW -> 3;
            case ANGLE -> 4;
            case CHANNEL -> 5;
            case TEE -> 6;
            case PLATE -> 7;
        };
    }
}
