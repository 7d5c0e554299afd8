package org.rigel.engine.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.rigel.engine.Code;

/** Reads the files that a code's bundle brings, even where its classes do not load. */
public final class CodeFiles {
    private CodeFiles() {}

    /** The texts of the CSV files in one folder of the bundle, by file name and in that order. */
    public static Map<String, String> tables(Code code, String folder) {
        Map<String, String> tables = new TreeMap<>();
        try {
            for (URL file : list(code, folder)) {
                String name = file.getPath().substring(file.getPath().lastIndexOf('/') + 1);
                if (name.endsWith(".csv")) {
                    try (InputStream in = file.openStream()) {
                        tables.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tables;
    }

    private static List<URL> list(Code code, String folder) throws IOException {
        if (FrameworkUtil.getBundle(CodeFiles.class) == null) {
            return onClassPath(folder);
        }
        Bundle bundle = Platform.getBundle(code.bundle());
        Enumeration<URL> entries = bundle == null ? null : bundle.findEntries(folder, "*", false);
        return entries == null ? List.of() : Collections.list(entries);
    }

    /** Tests run outside OSGi, with the bundle under test as a folder. */
    private static List<URL> onClassPath(String folder) throws IOException {
        URL found = CodeFiles.class.getResource("/" + folder);
        List<URL> files = new ArrayList<>();
        if (found != null && found.getProtocol().equals("file")) {
            try (Stream<Path> listed = Files.list(Path.of(found.toURI()))) {
                for (Path file : listed.toList()) {
                    files.add(file.toUri().toURL());
                }
            } catch (URISyntaxException e) {
                throw new IOException(e);
            }
        }
        return files;
    }
}
