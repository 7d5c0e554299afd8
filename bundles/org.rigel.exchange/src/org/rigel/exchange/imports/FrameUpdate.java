package org.rigel.exchange.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.table.Change;
import org.rigel.exchange.table.ElementTable;
import org.rigel.exchange.table.Update;
import org.rigel.frames.FrameInput;
import org.rigel.model.CaseRow;
import org.rigel.model.Combination;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Load;
import org.rigel.model.LoadCase;
import org.rigel.model.Loading;
import org.rigel.model.Material;
import org.rigel.model.Node;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/**
 * Imports a SAF workbook into a model that has its frame already. Stored forces go to the members as those of a table
 * do. A frame that is analysed is replaced, and its members keep what the user has set.
 */
public final class FrameUpdate {
    private static final Messages MESSAGES = Messages.beside(FrameUpdate.class);

    private final Project model;
    private final Project imported;
    private final Frame fresh;
    private final boolean takesSettings;
    private final List<Text> changes = new ArrayList<>();

    private FrameUpdate(Project model, Project workbook, boolean takesSettings) {
        this.model = model;
        this.takesSettings = takesSettings;
        imported = EcoreUtil.copy(workbook);
        fresh = Projects.frames(imported).get(0);
    }

    /**
     * Changes the model by plain edits, and lists them. The workbook's project stays as it is.
     *
     * @param takesSettings whether sections, lengths and the like follow the workbook too
     */
    public static List<Text> apply(Project model, Project workbook, boolean takesSettings) {
        return new FrameUpdate(model, workbook, takesSettings).apply();
    }

    public static boolean isStored(Project project) {
        return Projects.frames(project).stream().anyMatch(FrameUpdate::isStored);
    }

    private static boolean isStored(Frame frame) {
        return Boolean.TRUE.equals(frame.getStored());
    }

    /** The frame of the same name, or else one with most of the same members. */
    private Optional<Frame> earlier() {
        List<Frame> frames = Projects.frames(model);
        Set<String> names = names(fresh.getElements());
        return Stream.concat(
                        frames.stream().filter(frame -> Objects.equals(frame.getName(), fresh.getName())),
                        frames.stream().filter(frame -> {
                            Set<String> own = names(Projects.elements(frame));
                            return 2 * own.stream().filter(names::contains).count()
                                    > Math.max(own.size(), names.size());
                        }))
                .findFirst();
    }

    private List<Text> apply() {
        Optional<Frame> earlier = earlier();
        earlier.filter(unused -> isStored(fresh)).ifPresent(this::refuseUnloaded);
        if (earlier.isPresent() && isStored(earlier.get()) && isStored(fresh) && hasSameBars(earlier.get())) {
            fresh.setName(earlier.get().getName());
            Set<String> columns = Codes.installed().frameMemberType().stream()
                    .flatMap(type -> type.columns().stream())
                    .map(Column::name)
                    .collect(Collectors.toCollection(HashSet::new));
            columns.add(ElementTable.UNFACTORED);
            shareLoadings();
            earlier.get().getUnread().removeIf(cell -> ElementInput.REFUSAL.equals(cell.getColumn()));
            earlier.get().getUnread().addAll(EcoreUtil.copyAll(fresh.getUnread()));
            Set<String> members = names(fresh.getElements());
            Update.apply(model, imported, columns, takesSettings).stream()
                    .filter(change -> members.contains(change.element()))
                    .forEach(changes::add);
        } else {
            replace(earlier);
        }
        return changes;
    }

    /** Only steel gets stored forces. A member that is steel in the model alone would pass with none. */
    private void refuseUnloaded(Frame earlier) {
        Set<String> unloaded = steelOf(earlier);
        unloaded.removeAll(steelOf(fresh));
        for (Element member : fresh.getElements()) {
            if (unloaded.contains(Projects.name(member))) {
                UnreadCell mark = RigelFactory.eINSTANCE.createUnreadCell();
                mark.setColumn(ElementInput.REFUSAL);
                mark.setText("not-steel");
                member.getUnread().add(mark);
            }
        }
    }

    private static Set<String> steelOf(Frame frame) {
        return FrameInput.of(frame).members().stream()
                .filter(FrameInput.Member::steel)
                .map(FrameInput.Member::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private boolean hasSameBars(Frame earlier) {
        return bars(earlier).equals(bars(fresh)) && digests(earlier.getNodes()).equals(digests(fresh.getNodes()));
    }

    private static Map<String, String> bars(Frame frame) {
        Map<String, String> bars = new LinkedHashMap<>();
        Projects.elements(frame).forEach(member -> bars.put(Projects.name(member), digest(member.getPlacement())));
        return bars;
    }

    private static Map<String, String> digests(List<? extends Identified> parts) {
        Map<String, String> digests = new LinkedHashMap<>();
        parts.forEach(part -> digests.put(Projects.name(part), digest(part)));
        return digests;
    }

    private void replace(Optional<Frame> earlier) {
        Map<Loading, Loading> loadings = shareLoadings();
        fresh.eAllContents().forEachRemaining(part -> {
            if (part instanceof Load load && load.getOf() != null) {
                load.eSet(RigelPackage.Literals.LOAD__OF, loadings.get(load.getOf()));
            } else if (part instanceof CaseRow row && row.getOf() != null) {
                row.setOf(loadings.get(row.getOf()));
            }
        });
        compare("node", digests(earlier.<List<Node>>map(Frame::getNodes).orElse(List.of())), digests(fresh.getNodes()));
        compare("member", earlier.map(FrameUpdate::bars).orElse(Map.of()), bars(fresh));
        earlier.ifPresent(this::keepSettings);
        Container place = earlier.map(frame -> (Container) frame.eContainer()).orElse(model);
        int index =
                earlier.map(place.getGroups()::indexOf).orElse(place.getGroups().size());
        earlier.ifPresent(place.getGroups()::remove);
        adoptEntries();
        place.getGroups().add(index, fresh);
    }

    /** Gives the new frame the model's own materials and sections, and adds those that the model lacks. */
    private void adoptEntries() {
        Map<EObject, EObject> own = new HashMap<>();
        fresh.eAllContents().forEachRemaining(part -> {
            if (part instanceof Identified identified) {
                identified.setId(null);
            }
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (part.eGet(reference) instanceof Material material && material.eContainer() == imported) {
                    part.eSet(
                            reference, own.computeIfAbsent(material, unused -> among(model.getMaterials(), material)));
                } else if (part.eGet(reference) instanceof Section section && section.eContainer() == imported) {
                    part.eSet(reference, own.computeIfAbsent(section, unused -> among(model.getSections(), section)));
                }
            }
        });
    }

    private static <T extends Identified> T among(List<T> entries, T wanted) {
        String digest = digest(wanted);
        for (T entry : entries) {
            if (digest(entry).equals(digest)) {
                return entry;
            }
        }
        T copy = EcoreUtil.copy(wanted);
        copy.setId(null);
        entries.add(copy);
        return copy;
    }

    private static Set<String> names(List<Element> elements) {
        return elements.stream().map(Projects::name).collect(Collectors.toSet());
    }

    /** Load cases keep what the user has set. Combinations follow the workbook. */
    private Map<Loading, Loading> shareLoadings() {
        Map<List<Object>, Loading> known = new HashMap<>();
        model.getLoadings()
                .forEach(loading -> known.putIfAbsent(List.of(loading.eClass(), Projects.name(loading)), loading));
        Map<Loading, Loading> shared = new LinkedHashMap<>();
        for (Loading loading : imported.getLoadings()) {
            Loading own = known.get(List.of(loading.eClass(), Projects.name(loading)));
            if (own == null) {
                own = EcoreUtil.copy(loading);
                own.setId(null);
                model.getLoadings().add(own);
                tell("loading.added", Projects.name(loading));
            } else if (own instanceof Combination sum
                    && loading instanceof Combination given
                    && !digest(sum).equals(digest(given))) {
                sum.setLimitState(given.getLimitState());
                sum.getTerms().clear();
                sum.getTerms().addAll(EcoreUtil.copyAll(given.getTerms()));
                tell("loading.changed", Projects.name(loading));
            }
            shared.put(loading, own);
        }
        shared.values().stream()
                .filter(Combination.class::isInstance)
                .flatMap(sum -> ((Combination) sum).getTerms().stream())
                .filter(term -> shared.containsKey(term.getLoadCase()))
                .forEach(term -> term.setLoadCase((LoadCase) shared.get(term.getLoadCase())));
        return shared;
    }

    private void compare(String kind, Map<String, String> before, Map<String, String> after) {
        after.forEach((name, digest) -> {
            if (!digest.equals(before.get(name))) {
                tell(kind + (before.containsKey(name) ? ".changed" : ".added"), name);
            }
        });
        before.keySet().stream()
                .filter(name -> !after.containsKey(name))
                .forEach(name -> tell(kind + ".removed", name));
    }

    private void keepSettings(Frame earlier) {
        if (isStored(earlier) || isStored(fresh)) {
            tell(isStored(fresh) ? "frame.stored" : "frame.analysed", String.valueOf(earlier.getName()));
        } else if (!earlier.getLoads().stream()
                .map(FrameUpdate::digest)
                .toList()
                .equals(fresh.getLoads().stream().map(FrameUpdate::digest).toList())) {
            tell("frame.weight", String.valueOf(earlier.getName()));
        }
        fresh.setName(earlier.getName());
        RigelPackage.Literals.FRAME.getEAttributes().stream()
                .filter(setting -> setting != RigelPackage.Literals.FRAME__STORED && earlier.eIsSet(setting))
                .forEach(setting -> fresh.eSet(setting, earlier.eGet(setting)));
        Map<String, Element> members = new HashMap<>();
        Projects.elements(earlier).forEach(member -> members.put(Projects.name(member), member));
        for (Element member : fresh.getElements()) {
            Element old = members.get(Projects.name(member));
            if (old != null && old.eClass() == member.eClass()) {
                keepSettings(old, member, isStored(earlier));
            }
        }
    }

    /** What came with stored forces, such as the length, belongs to them, and is no setting of the user's. */
    private void keepSettings(Element old, Element member, boolean wasStored) {
        ElementType type = Codes.installed().typeOf(member).orElseThrow();
        Set<Symbol> supplied =
                Set.copyOf(type.calculation().frameMember().orElseThrow().supplied());
        Map<EStructuralFeature, Boolean> kept = new HashMap<>();
        for (Column column : type.columns()) {
            EStructuralFeature feature =
                    column.reference().isPresent() ? column.reference().get() : column.attribute();
            Optional<Object> was = column.get(old);
            Optional<Object> is = column.get(member);
            boolean keeps = old.eIsSet(feature)
                    && !(wasStored && supplied.contains(column.symbol()))
                    && !(takesSettings && member.eIsSet(feature));
            kept.put(feature, keeps);
            if (was.isPresent() && is.isPresent() && !was.equals(is)) {
                changes.add(new Change(
                        keeps ? Change.Kind.KEPT : Change.Kind.UPDATED,
                        Projects.name(member),
                        "",
                        column.name(),
                        shown(column, was.get()),
                        shown(column, is.get())));
            }
        }
        kept.forEach((feature, keeps) -> {
            if (keeps) {
                member.eSet(feature, old.eGet(feature));
            }
        });
    }

    private static Text shown(Column column, Object stored) {
        return language ->
                (column.format(stored, language) + " " + column.unit().in(language)).strip();
    }

    private void tell(String key, String name) {
        changes.add(MESSAGES.text("change." + key, name));
    }

    /** All that a part says, with the parts that it refers to by their names. */
    private static String digest(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(FrameUpdate::digest).toList().toString();
        }
        if (!(value instanceof EObject part)) {
            return String.valueOf(value);
        }
        return part.eClass().getName()
                + part.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isTransient()
                                && feature != RigelPackage.Literals.IDENTIFIED__ID
                                && part.eIsSet(feature))
                        .map(feature -> feature.getName() + "="
                                + (part.eGet(feature) instanceof Identified used
                                        ? Projects.name(used)
                                        : digest(part.eGet(feature))))
                        .toList();
    }
}
