package org.rigel.calc;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.rigel.exchange.cases.CaseSet;

/** One test or one set of reference cases, with its processor time and the mutants that change a value in it. */
record Judge(String name, Callable<Boolean> passes, long nanos, Set<Mutant> differing) {
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final Launcher LAUNCHER = LauncherFactory.create();

    static Judge of(CaseSet set) {
        long start = watch();
        if (!set.compare().agrees()) {
            throw new IllegalStateException(set.name() + " fails with no mutant");
        }
        return watched(set.name(), () -> set.compare().agrees(), start);
    }

    static List<Judge> of(Class<?> tests) {
        List<Judge> judges = new ArrayList<>();
        boolean sound = passes(DiscoverySelectors.selectClass(tests), new TestExecutionListener() {
            private long start;

            @Override
            public void executionStarted(TestIdentifier test) {
                start = watch();
            }

            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                String id = test.getUniqueId();
                if (test.isTest()) {
                    judges.add(watched(id, () -> passes(DiscoverySelectors.selectUniqueId(id)), start));
                }
                result.getThrowable().ifPresent(fault -> System.err.println(test.getDisplayName() + ": " + fault));
            }
        });
        if (!sound) {
            throw new IllegalStateException(tests.getName() + " fails with no mutant");
        }
        return judges;
    }

    private static long watch() {
        Probe.differing = Collections.newSetFromMap(new IdentityHashMap<>());
        return CLOCK.getCurrentThreadCpuTime();
    }

    private static Judge watched(String name, Callable<Boolean> passes, long start) {
        Judge judge = new Judge(name, passes, CLOCK.getCurrentThreadCpuTime() - start, Probe.differing);
        Probe.differing = null;
        return judge;
    }

    private static boolean passes(DiscoverySelector tests, TestExecutionListener... listeners) {
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        List<TestExecutionListener> all = new ArrayList<>(List.of(listeners));
        all.add(summary);
        LAUNCHER.execute(
                LauncherDiscoveryRequestBuilder.request().selectors(tests).build(),
                all.toArray(TestExecutionListener[]::new));
        return summary.getSummary().getTotalFailureCount() == 0;
    }

    boolean catches(Mutant mutant) throws InterruptedException {
        if (!differing.contains(mutant)) {
            return false;
        }
        Probe.active = mutant;
        boolean caught = objects();
        Probe.active = null;
        return caught;
    }

    /** A mutant may keep a search from ending. Processor time is counted, so that a busy machine catches nothing. */
    @SuppressWarnings("deprecation")
    boolean objects() throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(passes);
        Thread thread = new Thread(task);
        thread.start();
        while (true) {
            try {
                return !task.get(1, TimeUnit.SECONDS);
            } catch (ExecutionException e) {
                return true;
            } catch (TimeoutException e) {
                if (CLOCK.getThreadCpuTime(thread.getId()) > GRACE_NANOS + 3 * nanos) {
                    thread.stop();
                }
            }
        }
    }
}
