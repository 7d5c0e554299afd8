package org.rigel.calc;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.cases.CaseSet;

/** Changes one formula of a code at a time, and prints each change that no test notices. */
public final class FormulaMutation {
    private FormulaMutation() {}

    /** The arguments: the bundle, its build folder, the list of the caught, the slow tests, perhaps --survivors. */
    public static void main(String[] args) throws Exception {
        Code code = Codes.installed().all().stream()
                .filter(installed -> installed.bundle().equals(args[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(args[0] + " brings no code"));
        classesIn(Path.of(args[1], "main"));
        List<Judge> judges = judges(code, Path.of(args[1], "test"), args[3].split(" "));
        Path history = Path.of(args[2]);
        Set<String> known = args.length > 4 ? Set.copyOf(Files.readAllLines(history)) : Set.of();
        List<Mutant> mutants = new ArrayList<>(Probe.mutants());
        mutants.sort(Comparator.comparing(Mutant::file).thenComparing(Mutant::line));

        List<String> caught = new ArrayList<>();
        String place = "";
        for (Mutant mutant : mutants) {
            if (known.contains(mutant.key()) || isCaught(mutant, judges)) {
                caught.add(mutant.key());
                continue;
            }
            if (!place.equals(mutant.place())) {
                place = mutant.place();
                System.out.println(place);
            }
            boolean differs =
                    judges.stream().anyMatch(judge -> judge.differing().contains(mutant));
            System.out.println((differs ? "    unnoticed: " : "    unreached: ") + mutant.change());
        }
        // A cache that kept a mutant's value would have made later mutants look caught.
        for (Judge judge : judges) {
            if (judge.objects()) {
                throw new IllegalStateException(judge.name() + " fails after the mutants");
            }
        }
        Files.write(history, caught);
        System.out.printf(
                "%s: %d of %d mutants caught (%.1f %%)%n",
                code.id(), caught.size(), mutants.size(), 100.0 * caught.size() / mutants.size());
    }

    /** The quickest come first. */
    private static List<Judge> judges(Code code, Path tests, String[] slow) throws IOException, ClassNotFoundException {
        List<Judge> judges = new ArrayList<>();
        CaseSet.of(code).forEach(set -> judges.add(Judge.of(set)));
        for (Class<?> test : classesIn(tests)) {
            if (test.getName().endsWith("Test") && Stream.of(slow).noneMatch(test.getName()::endsWith)) {
                judges.addAll(Judge.of(test));
            }
        }
        judges.sort(Comparator.comparingLong(Judge::nanos));
        return judges;
    }

    /** A judge that catches a mutant is the likeliest to catch its neighbour, and so moves to the front. */
    private static boolean isCaught(Mutant mutant, List<Judge> judges) throws InterruptedException {
        for (int i = 0; i < judges.size(); i++) {
            if (judges.get(i).catches(mutant)) {
                judges.add(0, judges.remove(i));
                return true;
            }
        }
        return false;
    }

    private static List<Class<?>> classesIn(Path folder) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".class")) {
                    classes.add(Class.forName(name.substring(0, name.lastIndexOf('.'))));
                }
            }
        }
        return classes;
    }
}
