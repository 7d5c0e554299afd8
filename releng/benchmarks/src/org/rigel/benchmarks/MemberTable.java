package org.rigel.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Steel members in compression and biaxial bending, so that every row needs all the stability checks. */
final class MemberTable {
    private static final List<String> SECTIONS = List.of("HEB200", "HEB260", "HEB300", "HEA240", "HEA300", "IPE300");
    private static final List<String> GRADES = List.of("S235", "S275", "S355");

    private MemberTable() {}

    /** The same table each time, with other forces in each row. */
    static Path write(int members, int cases) throws IOException {
        Path file = Product.scratch("members-" + members + "x" + cases + ".csv");
        var random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("name,type,section,grade,L,case,N,My,Mz,Vz\n");
            for (int member = 1; member <= members; member++) {
                String shared = String.join(
                        ",",
                        "M" + member,
                        "steel-member",
                        SECTIONS.get(random.nextInt(SECTIONS.size())),
                        GRADES.get(random.nextInt(GRADES.size())),
                        between(random, 3, 6));
                for (int row = 1; row <= cases; row++) {
                    out.write(String.join(
                            ",",
                            shared,
                            "ULS" + row,
                            between(random, -300, -20),
                            between(random, 5, 60),
                            between(random, 1, 8),
                            between(random, 5, 60)));
                    out.write('\n');
                }
            }
        }
        return file;
    }

    private static String between(Random random, int low, int high) {
        return Double.toString(random.nextInt(10 * low, 10 * high) / 10.0);
    }
}
