package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.ANNEX;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.code.joints.model.Category;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;
import org.rigel.engine.Design;
import org.rigel.engine.Search;
import org.rigel.model.Annex;
import org.rigel.steel.SteelGrade;

/** What all joints share: wrong input is refused first, then what is out of scope, and only then are modes checked. */
abstract class JointCalculation implements Calculation {
    private static final Clause STEEL = EN_1993_1_1.clause("3.2");
    private static final Clause APPLICATION = EN_1993_1_8.clause("1.1");
    private static final Note STATIC_LOADING = note("unchecked.fatigue");
    private static final Note ADOPTED = note("info.ukrainian-edition");
    private static final Note COMPRESSED = note("reason.compression");
    private static final Check MATERIAL = SYMBOLS.check("material", STEEL)
            .reporting("fy fu fy_p fu_p fy_s fu_s fyb fub")
            .by(sheet -> {});

    private final EClass elementClass;
    private final Sizing sizing;
    private final List<Part> parts;

    JointCalculation(EClass elementClass, Sizing sizing, Part... parts) {
        this.elementClass = elementClass;
        this.sizing = sizing;
        this.parts = List.of(parts);
    }

    /** Derives the geometry, and refuses what cannot be built. */
    abstract void validate(Sheet sheet);

    /** Throws what is out of scope, and notes what the element leaves unchecked. The strengths are known by now. */
    abstract void delimit(Sheet sheet);

    abstract List<Check> modes();

    abstract void draw(Drafter drafter);

    /** Runs once a part has its strengths. */
    void taken(Sheet sheet, Part part) {}

    static void requireTension(Sheet sheet) {
        if (sheet.get(N) < 0) {
            throw outOfScope(sheet, COMPRESSED);
        }
    }

    static Halt outOfScope(Sheet sheet, Note reason) {
        return sheet.outOfScope(APPLICATION, reason);
    }

    @Override
    public final EClass elementClass() {
        return elementClass;
    }

    @Override
    public final Messages messages() {
        return MESSAGES;
    }

    @Override
    public final void prepare(Sheet sheet) {
        validate(sheet);
        List<Note> refusals = new ArrayList<>();
        for (Part part : parts) {
            part.take(sheet).ifPresentOrElse(refusals::add, () -> taken(sheet, part));
        }
        if (!refusals.isEmpty()) {
            throw sheet.outOfScope(STEEL, refusals.get(0));
        }
        Factor.GAMMA_M0.take(sheet);
        Factor.GAMMA_M2.take(sheet);
        delimit(sheet);
        sheet.note(STATIC_LOADING).noteIf(sheet.is(ANNEX, Annex.UA), ADOPTED);
    }

    @Override
    public final List<Check> checks() {
        return Stream.of(List.of(MATERIAL), sizing.step().stream().toList(), modes())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public final Design design(Search search) {
        return sizing.design(search);
    }

    @Override
    public final void sketch(Values values, Sketch sketch, Language language) {
        draw(new Drafter(values, sketch, language));
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "p1" -> inputs.get(N1, 2) > 1;
            case "p2" -> inputs.get(N2, 2) > 1;
            case "surface" -> Slip.isResisted(inputs);
            case "ser_ratio" -> inputs.is(CATEGORY, Category.B);
            case "h", "b", "tw", "tf", "b2", "t", "area" -> !Profiles.isListed(inputs);
            case "r", "weld" -> false;
            default -> true;
        };
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input.name().startsWith("grade") ? SteelGrade.names() : List.of();
    }
}
