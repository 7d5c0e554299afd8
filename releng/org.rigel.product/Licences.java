import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies the licences and notices in a product's libraries to its folder "licences". */
final class Licences {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(?!.*\\.class$)(about\\.html|about_files/.*|(.*/)?[^/]*(licen[cs]e|notice)[^/]*)");

    private Licences() {}

    /** The one argument is the product's folder. */
    public static void main(String[] args) throws IOException {
        Path product = Path.of(args[0]);
        for (String folder : List.of("plugins", "sdk/lib")) {
            try (Stream<Path> libraries = Files.list(product.resolve(folder))) {
                for (Path library : libraries.toList()) {
                    String name = library.getFileName().toString().replaceFirst("\\.jar$", "");
                    Path target = product.resolve("licences").resolve(name);
                    if (Files.isDirectory(library)) {
                        copy(library, target);
                    } else if (!name.startsWith("org.rigel.")) {
                        try (FileSystem jar = FileSystems.newFileSystem(library)) {
                            copy(jar.getPath("/"), target);
                        }
                    }
                }
            }
        }
    }

    private static void copy(Path library, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(library)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = library.relativize(file).toString();
                if (LEGAL.matcher(name).matches()) {
                    Files.createDirectories(target.resolve(name).getParent());
                    Files.copy(file, target.resolve(name));
                }
            }
        }
    }
}
