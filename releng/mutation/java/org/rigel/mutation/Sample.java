package org.rigel.mutation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.build.MutationGrouper;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.commandline.OptionsParser;
import org.pitest.mutationtest.commandline.PluginFilter;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.tooling.AnalysisResult;
import org.pitest.mutationtest.tooling.EntryPoint;

/**
 * Runs PIT on a sample of its mutants, as one group: it would start a JVM for each class, and that takes longer than
 * the tests. {@link Restorer} makes this sound.
 */
public final class Sample implements MutationGrouperFactory {
    /** The arguments are those of PIT's command line, which has no option for another grouping. */
    public static void main(String[] args) throws Exception {
        PluginServices plugins = PluginServices.makeForContextLoader();
        ReportOptions options =
                new OptionsParser(new PluginFilter(plugins)).parse(args).getOptions();
        SettingsFactory settings = new SettingsFactory(options, plugins) {
            @Override
            public MutationGrouperFactory getMutationGrouper() {
                return new Sample();
            }
        };
        AnalysisResult result = new EntryPoint().execute(null, options, settings, new HashMap<>());
        if (result.getError().isPresent()) {
            throw result.getError().get();
        }
    }

    @Override
    public String description() {
        return "A seeded sample in one group";
    }

    @Override
    public MutationGrouper makeFactory(Properties properties, CodeSource source, int threads, int unitSize) {
        LeftOut leftOut = new LeftOut(source.codeTrees().map(ClassTree::rawNode).toList());
        return (classes, mutants) -> List.of(draw(mutants, leftOut));
    }

    private static List<MutationDetails> draw(Collection<MutationDetails> all, LeftOut leftOut) {
        List<MutationDetails> mutants = new ArrayList<>(all);
        mutants.removeIf(mutant -> leftOut.includes(mutant.getId().getLocation()));
        mutants.sort(Comparator.comparing(MutationDetails::getId));
        Collections.shuffle(mutants, new Random(Long.getLong("rigel.seed", 1)));
        int count = Math.min(mutants.size(), Integer.getInteger("rigel.mutants", mutants.size()));
        System.out.printf("Trying %d of %d mutants%n", count, mutants.size());
        return new ArrayList<>(mutants.subList(0, count));
    }
}
