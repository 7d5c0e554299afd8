package org.rigel.drawing.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Svg;

/** The formats in which sheets are saved. */
public enum SheetFormat {
    PDF,
    DXF,
    SVG;

    /** The format that a file's name ends in, in any letter case. */
    public static Optional<SheetFormat> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The files to write, in the order of the sheets. A PDF holds them all. The other formats hold one sheet, so that
     * several go to {@code NAME-1.dxf}, {@code NAME-2.dxf} and so on.
     */
    public Map<Path, byte[]> files(Path file, List<Scene> sheets, String title) throws IOException {
        if (this == PDF) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Pdf.write(sheets, title, out);
            return Map.of(file, out.toByteArray());
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Scene sheet : sheets) {
            String text = this == DXF ? Dxf.file(sheet) : Svg.file(sheet);
            files.put(
                    sheets.size() == 1 ? file : numbered(file, files.size() + 1),
                    text.getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    private static Path numbered(Path file, int number) {
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
    }
}
