package org.rigel.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.rigel.engine.Codes;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Writes the project of a small code, from the files in this bundle's folder {@code template}. */
@CommandLine.Command(name = "new-code")
final class NewCodeCommand implements Command {
    /** Each word starts with a letter, so that the type's id follows from the name of its class. */
    private static final Pattern NAME = Pattern.compile("[a-z]{2}[a-z0-9]*(-[a-z]{2}[a-z0-9]*)*");

    private static final Pattern FIELD = Pattern.compile("@(\\w+)@");

    /** Each template's name, and its place in the project. */
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("pom", "pom.xml"),
            Map.entry("manifest", "META-INF/MANIFEST.MF"),
            Map.entry("plugin", "plugin.xml"),
            Map.entry("ignore", ".gitignore"),
            Map.entry("model", "model/@id@.ecore"),
            Map.entry("calculation", "src/@folder@/TieCalculation.java"),
            Map.entry("messages", "src/@folder@/messages.properties"),
            Map.entry("messages_uk", "src/@folder@/messages_uk.properties"),
            Map.entry("test", "src_test/@folder@/TieTest.java"),
            Map.entry("ties", "cases/@id@/ties.csv"),
            Map.entry("expected", "cases/@id@/ties.expected.csv"),
            Map.entry("example", "examples/@id@.csv"));

    @Parameters(paramLabel = "NAME")
    private Path folder = Path.of("");

    @Override
    public int run(Console console) throws IOException, Refusal {
        String id = String.valueOf(folder.getFileName());
        if (!NAME.matcher(id).matches()) {
            throw new Refusal("new-code.name", id);
        }
        if (Codes.installed().all().stream().anyMatch(code -> code.id().equals(id))
                || Codes.installed().typeIds().contains(id + "-tie")) {
            throw new Refusal("new-code.taken", id);
        }
        if (Files.exists(folder)) {
            throw new Refusal("output.exists", folder.toString());
        }
        Map<String, String> fields = fields(id);
        new OutputFile(folder, List.of()).attempt(() -> {
            for (Map.Entry<String, String> template : FILES.entrySet()) {
                Path file = folder.resolve(filled(template.getValue(), fields));
                Files.createDirectories(file.getParent());
                Files.writeString(file, filled(read(template.getKey()), fields));
            }
        });
        console.say(
                Wordings.MESSAGES.text("new-code.written", folder.toString(), id, fields.getOrDefault("dropins", "")));
        return DONE;
    }

    private static Map<String, String> fields(String id) {
        String prefix = Pattern.compile("(?:^|-)(.)")
                .matcher(id)
                .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        // The ending keeps the package from being a keyword of Java.
        String bundle = "local." + id.replace("-", "") + "code";
        Bundle product = FrameworkUtil.getBundle(NewCodeCommand.class);
        Version version = product == null ? Version.emptyVersion : product.getVersion();
        File home = new File(
                product == null ? "" : Platform.getInstallLocation().getURL().getFile());
        return Map.of(
                "id",
                id,
                "prefix",
                prefix,
                "constant",
                id.replace('-', '_').toUpperCase(Locale.ROOT),
                "bundle",
                bundle,
                "folder",
                bundle.replace('.', '/'),
                "release",
                version.getMajor() + "." + version.getMinor(),
                "home",
                home.getPath().replace("&", "&amp;").replace("<", "&lt;"),
                "dropins",
                new File(home, "dropins").getPath());
    }

    private static String read(String template) throws IOException {
        try (InputStream in = NewCodeCommand.class.getResourceAsStream("/template/" + template + ".txt")) {
            return new String(Objects.requireNonNull(in, template).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String filled(String template, Map<String, String> fields) {
        return FIELD.matcher(template)
                .replaceAll(field -> Matcher.quoteReplacement(fields.getOrDefault(field.group(1), field.group())));
    }
}
