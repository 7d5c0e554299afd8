package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsSymbols.K_FI;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Formula;
import org.rigel.code.loads.model.LoadsPackage;

/** The settings by which a model's load cases are combined, and the factors that follow from them. */
public final class BasisCalculation extends LoadCalculation {
    private static final List<Formula> SHOWN = List.of(
            PartialFactors.G_D,
            PartialFactors.G_XI,
            PartialFactors.Q_D,
            PartialFactors.G_GEO,
            PartialFactors.Q_GEO,
            PartialFactors.G_DST,
            PartialFactors.Q_DST);

    public BasisCalculation() {
        super(LoadsPackage.Literals.LOAD_BASIS);
    }

    @Override
    public List<Check> checks() {
        return List.of(PartialFactors.S
                .check("factors", EN_1990.annex("A1"))
                .reporting("K_FI K_FI_acc gamma_G_d gamma_G_xi gamma_Q_d gamma_G_geo gamma_Q_geo")
                .reporting("gamma_G_dst gamma_Q_dst gamma_Qi_dst gamma_G_acc")
                .by(sheet -> {
                    PartialFactors.ofStrength(sheet);
                    PartialFactors.ofGround(sheet);
                    PartialFactors.ofEquilibrium(sheet);
                    PartialFactors.ofAccident(sheet);
                }));
    }

    @Override
    void draw(Picture picture) {
        Bars bars = new Bars(picture);
        SHOWN.forEach(factor -> bars.add(Picture.name(factor.target()), 0, picture.get(factor.target())));
        bars.draw("sketch.factors", picture.label(K_FI));
    }
}
