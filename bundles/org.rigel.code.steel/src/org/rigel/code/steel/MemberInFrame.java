package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.END_CONNECTION;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.LZ;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.SAME_LENGTH;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.code.steel.model.RootRestraint;
import org.rigel.engine.Choice;
import org.rigel.engine.FrameMember;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Family;
import org.rigel.sections.Profile;
import org.rigel.sections.SectionProperties;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** Turns the forces of a frame into the inputs of a member. Where the columns cannot say it, it takes the worse. */
final class MemberInFrame implements FrameMember {
    static final MemberInFrame INSTANCE = new MemberInFrame();

    private static final double DENSITY = 7850e-9;
    private static final double EXPANSION = 12e-6;
    /** A moment at the tip counts from this part of the member's largest. */
    private static final double TIP_MOMENT_FROM = 0.05;

    private static final Quantity W = SYMBOLS.quantity("w");
    private static final Quantity LCR_Y = SYMBOLS.quantity("Lcr_y");
    private static final Quantity LCR_Z = SYMBOLS.quantity("Lcr_z");
    private static final Quantity LCR_V = SYMBOLS.quantity("Lcr_v");
    private static final List<Symbol> SUPPLIED = Stream.of(
                    "L N My Mz Mx Vz Vy Vz_at_M My_at_F diagram_y diagram_z psi_y psi_z Mh_Ms_y Mh_Ms_z w q_sls P_sls"
                            .split(" "))
            .map(SYMBOLS::symbol)
            .toList();
    private static final Note SYSTEM_LENGTH = note("info.frame-length");
    private static final Note RESTRAINTS = note("unchecked.frame-restraints");
    private static final Note WEAKEST_ROOT = note("info.frame-root");

    private MemberInFrame() {}

    @Override
    public Method method() {
        return new FrameMethod();
    }

    @Override
    public Stiffness properties(Values inputs) {
        CrossSection section = CrossSections.of(inputs);
        SectionProperties own = section.properties();
        Profile part = section.part();
        double h = Math.max(part.size(Size.H), part.size(Size.D));
        double b = Math.max(Math.max(part.size(Size.B), part.size(Size.D)), part.thickest());
        return new Stiffness(
                inputs.get(SYMBOLS.quantity("A"), own.A()),
                inputs.get(SYMBOLS.quantity("Iy"), own.Iy()),
                inputs.get(SYMBOLS.quantity("Iz"), own.Iz()),
                inputs.get(SYMBOLS.quantity("It"), own.It()),
                h,
                section.isPair() ? 2 * b + inputs.get(CrossSections.GAP) : b,
                SteelMaterial.E,
                SteelMaterial.G,
                DENSITY,
                EXPANSION);
    }

    @Override
    public Choice heldEvery(double spacing) {
        return Choice.NONE.with(LZ, spacing);
    }

    /** Table 5.1, for elastic analysis. */
    @Override
    public double bow(Values inputs, boolean aboutY) {
        return 1.0
                / switch (FlexuralBuckling.curve(inputs, CrossSections.of(inputs), aboutY)) {
                    case A0 -> 350;
                    case A -> 300;
                    case B -> 250;
                    case C -> 200;
                    case D -> 150;
                };
    }

    @Override
    public List<Symbol> supplied() {
        return SUPPLIED;
    }

    @Override
    public List<Row> ultimate(Values inputs, Place place, Actions actions) {
        if (actions.leastN() < 0 && actions.greatestN() > 0) {
            return List.of(
                    row(inputs, place, actions, actions.leastN()), row(inputs, place, actions, actions.greatestN()));
        }
        return List.of(row(inputs, place, actions, actions.leastN() < 0 ? actions.leastN() : actions.greatestN()));
    }

    private static Row row(Values inputs, Place place, Actions actions, double axial) {
        Map<Symbol, Object> given = new LinkedHashMap<>();
        Map<Symbol, Object> assumed = new LinkedHashMap<>();
        double system = place.alongZ().length();
        double sideways = inputs.get(LZ, place.alongY().length());
        given.put(L, system);
        assumed.put(LZ, sideways);
        put(given, N, axial);
        put(given, Forces.MY, actions.aboutY().moment());
        put(given, Forces.VZ, actions.aboutY().shear());
        put(given, Forces.MZ, actions.aboutZ().moment());
        put(given, Forces.VY, actions.aboutZ().shear());
        put(given, Torsion.MX, actions.torque());
        MomentDiagram aboutY = diagram(actions.aboutY(), system, place, MomentDiagram.Input.Y, given);
        MomentDiagram aboutZ = diagram(actions.aboutZ(), sideways, place, MomentDiagram.Input.Z, given);
        if (actions.secondOrder() && axial < 0 && MomentFactor.isBelowSway(aboutY)) {
            assumed.putAll(Map.of(FlexuralBuckling.SWAY_Y, true, LCR_Y, system));
        }
        if (actions.secondOrder() && axial < 0 && MomentFactor.isBelowSway(aboutZ)) {
            assumed.putAll(Map.of(FlexuralBuckling.SWAY_Z, true, LCR_Z, sideways));
        }
        if (isCantilever(inputs, place)) {
            assumed.put(CANTILEVER, true);
            assumed.put(Segment.ROOT, isBuiltIn(place) ? RootRestraint.BUILT_IN : RootRestraint.TOP_FLANGE);
            if (hasTipMoment(place, actions)) {
                assumed.put(Segment.TIP_MOMENT, true);
            }
        }
        return new Row(Choice.of(given), Choice.of(assumed));
    }

    private static void put(Map<Symbol, Object> cells, Quantity force, double value) {
        if (value != 0) {
            cells.put(force, value);
        }
    }

    /** The member's own diagram holds only where the member is the whole span; else the moment counts as uniform. */
    private static MomentDiagram diagram(
            Bending bending, double span, Place place, MomentDiagram.Input columns, Map<Symbol, Object> given) {
        if (bending.moment() == 0 || Math.abs(span - place.length()) > SAME_LENGTH) {
            return MomentDiagram.UNIFORM;
        }
        MomentDiagram diagram = MomentDiagram.of(bending);
        given.put(columns.load(), diagram.load());
        given.put(columns.psi(), diagram.psi());
        put(given, columns.R(), diagram.R());
        return diagram;
    }

    private static boolean hasTipMoment(Place place, Actions actions) {
        Bending own = actions.aboutY();
        boolean whole = Math.abs(place.alongZ().length() - place.length()) <= SAME_LENGTH;
        double atTip = whole ? Math.min(Math.abs(own.atStart()), Math.abs(own.atEnd())) : 0;
        return Math.max(atTip, Math.abs(actions.atTip())) > TIP_MOMENT_FROM * Math.abs(own.moment());
    }

    private static boolean isCantilever(Values inputs, Place place) {
        return inputs.given(CANTILEVER)
                ? inputs.is(CANTILEVER)
                : place.alongZ().cantilever() || place.alongY().cantilever();
    }

    private static boolean isBuiltIn(Place place) {
        return place.alongZ().builtIn() && place.alongY().builtIn();
    }

    @Override
    public Row serviceability(Span span, double deflection) {
        return new Row(
                Choice.of(Map.of(L, span.length())).with(W, deflection),
                span.cantilever() ? Choice.NONE.with(CANTILEVER, true) : Choice.NONE);
    }

    /** An eccentric end, without the end fixity that its effective slenderness would credit to an angle. */
    @Override
    public Choice lacking(Values inputs, Place place) {
        CrossSection section = CrossSections.of(inputs);
        if (inputs.given(END_CONNECTION)
                || section.isPair()
                || !section.is(Shape.ANGLE) && !section.is(Shape.CHANNEL)) {
            return Choice.NONE;
        }
        Choice welded = Choice.NONE.with(END_CONNECTION, EndConnection.WELDED);
        return section.is(Shape.CHANNEL)
                        || isCantilever(inputs, place)
                        || Stream.of(LCR_Y, LCR_Z, LCR_V).anyMatch(inputs::given)
                ? welded
                : welded.with(
                        LCR_V,
                        Math.max(
                                place.alongZ().length(),
                                inputs.get(LZ, place.alongY().length())));
    }

    @Override
    public List<Note> assumptions(Values inputs, Place place) {
        List<Note> notes = new ArrayList<>();
        if (!inputs.given(LCR_Y)) {
            notes.add(SYSTEM_LENGTH);
        }
        if (!inputs.given(LZ)) {
            notes.add(RESTRAINTS);
        }
        if (isCantilever(inputs, place) && !inputs.given(Segment.ROOT) && !isBuiltIn(place)) {
            notes.add(WEAKEST_ROOT);
        }
        return notes;
    }

    @Override
    public List<Choice> sizes(Values inputs, boolean anew) {
        String name = inputs.get(SECTION);
        Optional<Family> family = Catalogue.family(name);
        if (family.isEmpty() && anew) {
            family = Catalogue.find(name).flatMap(Catalogue::familyOf);
        }
        return family.map(found -> SectionSearch.sizes(found, inputs, symbol -> !inputs.given(symbol)))
                .orElse(List.of());
    }
}
