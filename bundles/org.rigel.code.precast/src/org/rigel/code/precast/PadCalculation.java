package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A2;
import static org.rigel.code.precast.PrecastSymbols.A3;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_COL;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.H1;
import static org.rigel.code.precast.PrecastSymbols.H2;
import static org.rigel.code.precast.PrecastSymbols.H3;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** A square, stepped foundation with a socket, under a central load. */
public final class PadCalculation extends MemberCalculation {
    static final List<Check> CHECKS = List.of(
            PadBody.SECTION,
            Materials.check(BAR),
            PadBody.SOIL_PRESSURE,
            PadStrength.PUNCHING,
            PadStrength.STEP_SHEAR,
            PadStrength.BENDING,
            PadBody.SOCKET,
            PadBody.SOCKET_BOTTOM,
            PadBody.DETAILING,
            PadBody.QUANTITIES);

    private static final Note PLAIN_MESH = note("reason.plain-pad-mesh");
    private static final Note NOT_CHECKED = note("unchecked.pad");

    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.PRECAST_PAD_FOUNDATION;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.set(MEMBER, Member.PAD);
        ConcreteClass.of(sheet);
        BarClass mesh = BarClass.of(sheet, STEEL);
        Word<String> columnSteel = PadBody.columnSteel(sheet);
        mesh.requireMade(sheet, BAR);
        BarClass.of(sheet, columnSteel).requireMade(sheet, BAR_COL);
        validateSteps(sheet);
        Inputs.requireGuideScope(sheet.requireInputs(A_BASE, H1, H2, A2, BAR, S_MESH), columnSteel);
        Inputs.requireMainBars(sheet, columnSteel);
        if (mesh.isPlain()) {
            throw sheet.outOfScope(GUIDE.clause("5.3"), PLAIN_MESH);
        }
        sheet.note(NOT_CHECKED);
    }

    private static void validateSteps(Sheet sheet) {
        for (Quantity size : List.of(H1, H2, A2)) {
            Stream.of(H1, H2, A2).forEach(other -> Inputs.requireBeside(sheet, size, other));
        }
        for (Quantity size : List.of(H3, A3)) {
            Quantity other = size == H3 ? A3 : H3;
            if (sheet.acts(size)) {
                Inputs.requireBeside(sheet, size, H1);
                if (!sheet.acts(other)) {
                    throw sheet.invalid(size, text("invalid.without", other.name()));
                }
            }
        }
        double inner = Math.max(sheet.get(BC), sheet.get(HC, 0)) + 150;
        Text what = text("invalid.inner.socket");
        for (Quantity side : List.of(A3, A2, A_BASE)) {
            if (Inputs.isOwn(sheet, side) && sheet.acts(side)) {
                if (sheet.get(side) <= inner * (1 + 1e-9)) {
                    throw sheet.invalid(
                            side, text("invalid.inner", what, side.unit().amount(inner)));
                }
                inner = sheet.get(side);
                what = Text.verbatim(side.name());
            }
        }
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public Design design(Search search) {
        return new PadSearch(search).design();
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input != H3 && input != A3 || inputs.has(H1);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input == STEEL ? List.of("A400", "A500") : super.suggestions(input);
    }

    @Override
    MemberViews views(Values values) {
        return new PadViews(values, false);
    }
}
