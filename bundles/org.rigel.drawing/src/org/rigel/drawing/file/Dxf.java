package org.rigel.drawing.file;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;

/** Writes a scene as DXF of AutoCAD 2007: in model space, in the mm of the paper, with layers, line weights and real text. */
public final class Dxf {
    static final String STYLE = "Rigel";

    private static final int MILLIMETRES = 4;

    private final Tags tags = new Tags();
    private final String modelSpace = tags.newHandle();
    private final String paperSpace = tags.newHandle();
    private final String plotStyle = tags.newHandle();
    private final Map<String, Pen> layers = new TreeMap<>(Map.of("0", Pen.black("0", 0.25)));
    private final Scene scene;

    private Dxf(Scene scene) {
        this.scene = scene;
        scene.shapes().forEach(shape -> layers.putIfAbsent(layerOf(shape.pen()), shape.pen()));
    }

    /** A whole file, to be saved as UTF-8. */
    public static String file(Scene scene) {
        return new Dxf(scene).write();
    }

    static String layerOf(Pen pen) {
        return pen.layer().isEmpty()
                ? "0"
                : pen.layer().toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}-]", "_");
    }

    static String lineType(Pen.Dash dash) {
        return dash == Pen.Dash.SOLID ? "Continuous" : dash.name();
    }

    private String write() {
        tags.section("CLASSES", this::classes);
        tags.section("TABLES", this::tables);
        tags.section("BLOCKS", () -> {
            block(modelSpace, "*Model_Space");
            block(paperSpace, "*Paper_Space");
        });
        tags.section("ENTITIES", () -> scene.shapes().forEach(new DxfEntities(tags, modelSpace, layers)::write));
        tags.section("OBJECTS", this::objects);
        tags.add(0, "EOF");
        // The header comes first, but must know the last handle.
        Tags header = new Tags();
        header.section(
                "HEADER",
                () -> header.add(
                                9,
                                "$ACADVER",
                                1,
                                "AC1021",
                                9,
                                "$DWGCODEPAGE",
                                3,
                                "ANSI_1251",
                                9,
                                "$HANDSEED",
                                5,
                                tags.newHandle())
                        .add(
                                9,
                                "$INSUNITS",
                                70,
                                MILLIMETRES,
                                9,
                                "$MEASUREMENT",
                                70,
                                1,
                                9,
                                "$LWDISPLAY",
                                290,
                                1,
                                9,
                                "$LTSCALE",
                                40,
                                1)
                        .add(
                                9,
                                "$EXTMIN",
                                10,
                                0,
                                20,
                                0,
                                30,
                                0,
                                9,
                                "$EXTMAX",
                                10,
                                scene.width(),
                                20,
                                scene.height(),
                                30,
                                0)
                        .add(9, "$LIMMIN", 10, 0, 20, 0, 9, "$LIMMAX", 10, scene.width(), 20, scene.height()));
        return header.toString() + tags;
    }

    private void classes() {
        for (String name : List.of("DictionaryWithDefault", "PlaceHolder")) {
            String type = name.equals("PlaceHolder") ? "ACDBPLACEHOLDER" : "ACDBDICTIONARYWDFLT";
            tags.add(0, "CLASS", 1, type, 2, "AcDb" + name, 3, "ObjectDBX Classes", 90, 0, 91, 0, 280, 0, 281, 0);
        }
        tags.add(0, "CLASS", 1, "WIPEOUT", 2, "AcDbWipeout", 3, "WipeOut", 90, 127, 91, 0, 280, 0, 281, 1);
    }

    private void tables() {
        table(
                "VPORT",
                "Viewport",
                List.of("*Active"),
                name -> tags.add(10, 0, 20, 0, 11, 1, 21, 1, 12, scene.width() / 2, 22, scene.height() / 2)
                        .add(
                                16,
                                0,
                                26,
                                0,
                                36,
                                1,
                                40,
                                1.05 * scene.height(),
                                41,
                                scene.width() / Math.max(1, scene.height())));
        Map<String, double[]> lineTypes = new LinkedHashMap<>();
        List.of("ByBlock", "ByLayer").forEach(name -> lineTypes.put(name, new double[0]));
        Arrays.stream(Pen.Dash.values()).forEach(dash -> lineTypes.put(lineType(dash), dash.pattern()));
        table("LTYPE", "Linetype", lineTypes.keySet(), name -> dashes(Objects.requireNonNull(lineTypes.get(name))));
        table("LAYER", "Layer", layers.keySet(), name -> {
            Pen pen = Objects.requireNonNull(layers.get(name));
            tags.colour(pen.colour())
                    .add(6, lineType(pen.dash()))
                    .weight(pen.weight())
                    .add(390, plotStyle);
        });
        table(
                "STYLE",
                "TextStyle",
                List.of("Standard", STYLE),
                name -> tags.add(40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "DejaVuSans.ttf", 4, ""));
        table("VIEW", "View", List.of(), name -> {});
        table("UCS", "UCS", List.of(), name -> {});
        table("APPID", "RegApp", List.of("ACAD"), name -> {});
        table("DIMSTYLE", "DimStyle", List.of("Standard"), name -> {});
        table("BLOCK_RECORD", "Block", List.of("*Model_Space", "*Paper_Space"), name -> {});
    }

    private void table(String type, String subclass, Collection<String> names, Consumer<String> fields) {
        String table = tags.newHandle();
        boolean isDimStyle = type.equals("DIMSTYLE");
        tags.add(0, "TABLE", 2, type, 5, table, 330, 0, 100, "AcDbSymbolTable", 70, names.size());
        if (isDimStyle) {
            tags.add(100, "AcDbDimStyleTable");
        }
        for (String name : names) {
            String handle = switch (name) {
                case "*Model_Space" -> modelSpace;
                case "*Paper_Space" -> paperSpace;
                default -> tags.newHandle();
            };
            tags.add(
                    0,
                    type,
                    isDimStyle ? 105 : 5,
                    handle,
                    330,
                    table,
                    100,
                    "AcDbSymbolTableRecord",
                    100,
                    "AcDb" + subclass + "TableRecord",
                    2,
                    name,
                    70,
                    0);
            fields.accept(name);
        }
        tags.add(0, "ENDTAB");
    }

    private void dashes(double[] pattern) {
        tags.add(
                3,
                "",
                72,
                (int) 'A',
                73,
                pattern.length,
                40,
                Arrays.stream(pattern).sum());
        for (int i = 0; i < pattern.length; i++) {
            tags.add(49, i % 2 == 0 ? pattern[i] : -pattern[i], 74, 0);
        }
    }

    private void block(String owner, String name) {
        tags.add(0, "BLOCK", 5, tags.newHandle(), 330, owner, 100, "AcDbEntity", 8, "0", 100, "AcDbBlockBegin")
                .add(2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, "")
                .add(0, "ENDBLK", 5, tags.newHandle(), 330, owner, 100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
    }

    private void objects() {
        String root = tags.newHandle();
        String groups = tags.newHandle();
        String styles = tags.newHandle();
        dictionary("DICTIONARY", root, "0").add(3, "ACAD_GROUP", 350, groups, 3, "ACAD_PLOTSTYLENAME", 350, styles);
        dictionary("DICTIONARY", groups, root);
        dictionary("ACDBDICTIONARYWDFLT", styles, root)
                .add(3, "Normal", 350, plotStyle, 100, "AcDbDictionaryWithDefault", 340, plotStyle);
        tags.add(0, "ACDBPLACEHOLDER", 5, plotStyle, 330, styles);
    }

    private Tags dictionary(String type, String handle, String owner) {
        return tags.add(0, type, 5, handle, 330, owner, 100, "AcDbDictionary", 281, 1);
    }
}
