package org.rigel.drawing.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;

/** Writes scenes as vector PDF at their true size. */
public final class Pdf {
    private Pdf() {}

    /** Writes a page for each scene. A character that the font lacks is shown as the replacement character. */
    public static void write(List<Scene> scenes, String title, OutputStream out) throws IOException {
        try (PdfDocument document = new PdfDocument(title)) {
            for (Scene scene : scenes) {
                try (PdfCanvas canvas = document.canvas(document.addPage(scene.width(), scene.height()))) {
                    canvas.paint(scene, new Point(0, 0), 1);
                }
            }
            document.save(out);
        }
    }
}
