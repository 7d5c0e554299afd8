package org.rigel.emfgen;

import java.io.IOException;
import java.nio.file.Path;

/** Generates the src-gen folder of one code that is built against an installed Rigel. */
public final class GenerateCode {
    private GenerateCode() {}

    /** The arguments are the installation's folder sdk, the code's folder, and the name of its bundle. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]).toRealPath();
        var models = new Models();
        models.seekPluginsIn(Path.of(args[0]).toRealPath());
        models.name(folder, args[2]);
        Generate.delete(folder.resolve("src-gen"));
        for (Path ecore : Generate.ecoresOf(folder)) {
            models.generate(ecore);
        }
    }
}
