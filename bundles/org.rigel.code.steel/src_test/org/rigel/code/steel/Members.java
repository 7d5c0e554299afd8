package org.rigel.code.steel;

import org.rigel.testkit.Trial;

/** Sound members that a test alters. Cells are parted by commas here, so that they fit a table of cases. */
final class Members {
    private Members() {}

    static Trial member(String base, String changes) {
        String cells = switch (base) {
            case "beam" -> "section=IPE300; grade=S235; L=6; My=40";
            case "column" -> "section=HEB200; grade=S235; L=4; N=-300";
            case "tie" -> "section=IPE200; grade=S235; N=100";
            case "angle" -> "section=L100x10; grade=S235; L=2; N=-50; end_connection=welded";
            case "pair" -> "section=L100x10; arrangement=back-to-back; gap=10; grade=S235; L=2; N=-100";
            case "girder" ->
                "section=welded-I; h=1200; b=300; tw=8; tf=20; grade=S235; L=12; My=500; Vz=300;"
                        + " restraint=continuous; end_post=rigid";
            case "cantilever" -> "section=IPE300; grade=S235; L=3; My=40; cantilever=true; root=built-in";
            case "plate" -> "t=30; grade=S355J2; T_md=-20";
            case "drift" -> "L=6; w=5; deflection_limit=building";
            default -> throw new IllegalArgumentException(base);
        };
        String type = switch (base) {
            case "plate" -> "steel-plate-quality";
            case "drift" -> "steel-displacement";
            default -> "steel-member";
        };
        return Trial.check(type, changes == null ? cells : cells + ";" + changes.replace(',', ';'));
    }
}
