package org.rigel.exchange.saf;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sheets that are read and written, with the columns that are understood. A # stands for any number. */
enum SafSheet {
    MATERIALS(
            "StructuralMaterial",
            "Name|Type|Quality|Unit mass [kg/m3]|E modulus [MPa]|G modulus [MPa]|Poisson Coefficient",
            "Thermal expansion [1/K]|Subtype|Design properties"),
    SECTIONS(
            "StructuralCrossSection",
            "Name|Material|Cross-section type|Shape|Parameters [mm]|Profile|Form code",
            "Description ID of the profile|A [m2]|Iy [m4]|Iz [m4]|It [m4]|Iw [m6]|Wply [m3]|Wplz [m3]"),
    NODES("StructuralPointConnection", "Name", Shared.COORDINATES),
    MEMBERS(
            "StructuralCurveMember",
            "Name|Cross section|Arbitrary definition|Nodes|Segments|Begin node|End node",
            "Internal nodes|Length [m]|Geometrical shape|LCS|LCS Rotation [deg]",
            Shared.COORDINATES,
            "System line",
            Shared.eccentricities("Structural"),
            Shared.eccentricities("Analysis"),
            Shared.OFFSET,
            "Behaviour in analysis"),
    SUPPORTS(
            "StructuralPointSupport",
            "Name|Boundary condition|Node|Member|Coordinate system",
            Shared.POSITION,
            Shared.FIXITY),
    RELEASES("RelConnectsStructuralMember", "Name|Member|Position", Shared.FIXITY),
    GROUPS("StructuralLoadGroup", "Name|Load group type|Relation|Load type"),
    CASES("StructuralLoadCase", "Name|Action type|Load group|Load type|Duration"),
    COMBINATIONS(
            "StructuralLoadCombination",
            "Name|Category|National standard|Type|Load factor #|Multiplier #|Load case name #"),
    FORCES("StructuralPointAction", Shared.POINT_LOAD, "Value [kN]|Vector (X;Y;Z) [kN]", Shared.POSITION),
    MOMENTS("StructuralPointMoment", Shared.POINT_LOAD, "Value [kNm]|Vector (X;Y;Z) [kNm]", Shared.POSITION),
    LINE_FORCES(
            "StructuralCurveAction",
            Shared.LINE_LOAD,
            "Value 1 [kN/m]|Value 2 [kN/m]",
            "Vector 1(X;Y;Z) [kN/m]|Vector 2(X;Y;Z) [kN/m]",
            Shared.STRETCH,
            Shared.OFFSET),
    LINE_MOMENTS(
            "StructuralCurveMoment",
            Shared.LINE_LOAD,
            "Value 1 [kNm/m]|Value 2 [kNm/m]",
            Shared.STRETCH,
            Shared.OFFSET),
    TEMPERATURES(
            "StructuralCurveActionThermal",
            "Name|Load case|Force action|Member|Variation|deltaT [°C]",
            "TempL [°C]|TempR [°C]|TempT [°C]|TempB [°C]",
            Shared.STRETCH),
    SETTLEMENTS(
            "StructuralPointSupportDef",
            "Name|Load case|Point support|Direction|Translation value [mm]|Rotation value [mrad]"),
    RESULTS(
            "ResultInternalForce1D",
            "Result on|Member|Result for|Load case|Load combination|Combination key",
            "Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]"),
    /** Our own addition, for the inputs that SAF has no place for. */
    INPUTS("RigelInputs", "Object|Name|Input|Value");

    final String title;
    final List<String> headers;

    SafSheet(String title, String... headers) {
        this.title = title;
        this.headers = List.of(String.join("|", headers).split("\\|"));
    }

    private static final class Shared {
        static final String COORDINATES = "Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]";
        static final String POSITION = "Origin|Coordinate definition|Position x [m]";
        static final String STRETCH = "Coordinate definition|Origin|Extent|Start point [m]|End point [m]";
        static final String OFFSET = "Eccentricity ey [mm]|Eccentricity ez [mm]";
        static final String FIXITY = "ux|uy|uz|fix|fiy|fiz|Stiffness X [MN/m]|Stiffness Y [MN/m]|Stiffness Z [MN/m]|"
                + "Stiffness Fix [MNm/rad]|Stiffness Fiy [MNm/rad]|Stiffness Fiz [MNm/rad]";
        static final String POINT_LOAD = "Name|Load case|Force action|Reference node|Reference member|Direction|"
                + "Coordinate system|Repeat (n)|Delta x [m]";
        static final String LINE_LOAD =
                "Name|Load case|Force action|Member|Distribution|Direction|Coordinate system|Location";

        private Shared() {}

        static String eccentricities(String kind) {
            return Stream.of(
                            "Y Eccentricity of Beg",
                            "Z Eccentricity of Beg",
                            "Y Eccentricity of End",
                            "Z Eccentricity of End")
                    .map(which -> kind + " " + which + " Node [mm]")
                    .collect(Collectors.joining("|"));
        }
    }
}
