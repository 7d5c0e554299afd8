package org.rigel.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.UnitSystem;

/** What the user chose, kept with the workspace. */
public final class Settings {
    private static final String NODE = "org.rigel.workspace";
    private static final Language LANGUAGE = Language.of(Locale.getDefault());

    private static volatile Style style = Style.of(
            LANGUAGE, get("units").equals(UnitSystem.TONNE_FORCE.name()) ? UnitSystem.TONNE_FORCE : UnitSystem.SI);

    private Settings() {}

    /** The language of this run: that of the command line, or else the chosen one, or else the system's. */
    public static Language language() {
        return LANGUAGE;
    }

    /** The launcher reads this file, as the platform takes its language only when it starts. */
    public static void setNextLanguage(Language language) throws IOException {
        Files.writeString(Models.folder().resolve(".language"), language.tag());
    }

    public static Style style() {
        return style;
    }

    public static void setUnits(UnitSystem units) {
        style = Style.of(LANGUAGE, units);
        put("units", units.name());
    }

    /** Empty where nothing is kept. */
    public static String get(String key) {
        return Platform.getPreferencesService().getString(NODE, key, "", null);
    }

    public static void put(String key, String value) {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(NODE);
        node.put(key, value);
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The preferences were not saved", e);
        }
    }

    /** The files of a kept list that still exist. */
    public static List<Path> files(String key) {
        return get(key).lines().map(Path::of).filter(Files::isRegularFile).toList();
    }

    public static void putFiles(String key, Stream<Path> files) {
        put(key, files.map(Path::toString).collect(Collectors.joining("\n")));
    }
}
