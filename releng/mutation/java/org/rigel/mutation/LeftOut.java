package org.rigel.mutation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.mutationtest.engine.Location;

/**
 * The methods that only draw, serve a form, or build a code's formulas and checks as it loads. PIT puts a mutant in
 * after that, so that it would never run; its own filter finds such methods only within one class. A method that
 * anything else can reach stays in, whatever its class.
 */
final class LeftOut {
    private static final String CHECKS = "checks()Ljava/util/List;";
    private static final Pattern LOADS = Pattern.compile("\\.<clinit>|Calculation\\.<init>|^checks\\(\\)");
    private static final Pattern SHOWS = Pattern.compile("org/rigel/drawing/|/Drafter;|/Picture;|^hasDrawings\\("
            + "|^(applies|suggestions)\\(Lorg/rigel/calc/Symbol;|^diagrams\\(Lorg/rigel/calc/Values;");
    private static final Pattern SHOWING_CLASS = Pattern.compile("Sketch|Views|Picture|Drafter|Schedules|Stations"
            + "|ConnectorShape|BrokenAxis|MaterialDiagram|/loads/Bars|MemberForm|ConnectorForm");
    private static final Pattern RUNS_AT_ONCE =
            Pattern.compile("java/util/stream/\\w*Stream\\..*|java/.*\\.(forEach|replaceAll)");

    private final Set<String> classes = new HashSet<>();
    private final Map<String, Set<String>> calls = new HashMap<>();
    /** The lambdas that a method hands on, which may run long after it. */
    private final Map<String, Set<String>> deferred = new HashMap<>();

    private final Set<String> loading = new HashSet<>();
    private final Set<String> showing = new HashSet<>();
    private final Set<String> exposed = new HashSet<>();
    private final Set<String> methods;

    LeftOut(List<ClassNode> types) {
        types.forEach(type -> classes.add(type.name));
        types.forEach(type -> type.methods.forEach(method -> read(type.name, method)));
        methods = reachedFrom(loading);
        methods.forEach(method -> exposed.addAll(deferred.getOrDefault(method, Set.of())));
        methods.addAll(reachedFrom(showing));
        Set<String> others = new HashSet<>(calls.keySet());
        others.removeAll(methods);
        others.addAll(exposed);
        methods.removeAll(reachedFrom(others));
    }

    boolean includes(Location place) {
        String owner = place.getClassName().asInternalName();
        String method = key(owner, place.getMethodName(), place.getMethodDesc());
        // The list of quantities asks a calculation for its checks again.
        return methods.contains(method) && !(method.equals(CHECKS) && owner.endsWith("Calculation"));
    }

    private void read(String owner, MethodNode method) {
        String caller = key(owner, method.name, method.desc);
        if (SHOWING_CLASS.matcher(owner).find() || SHOWS.matcher(caller).find()) {
            showing.add(caller);
        } else if (LOADS.matcher(caller).find()) {
            loading.add(caller);
        } else if ((method.access & Opcodes.ACC_PUBLIC) != 0) {
            exposed.add(caller);
        }
        Set<String> called = calls.computeIfAbsent(caller, unused -> new HashSet<>());
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call && classes.contains(call.owner)) {
                called.add(key(call.owner, call.name, call.desc));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && lambda.bsm.getName().equals("metafactory")
                    && lambda.bsmArgs[1] instanceof Handle handle
                    && classes.contains(handle.getOwner())) {
                String body = key(handle.getOwner(), handle.getName(), handle.getDesc());
                called.add(body);
                if (!runsAtOnce(lambda) && !SHOWS.matcher(body).find()) {
                    deferred.computeIfAbsent(caller, unused -> new HashSet<>()).add(body);
                }
            }
        }
    }

    private static boolean runsAtOnce(InvokeDynamicInsnNode lambda) {
        AbstractInsnNode next = lambda.getNext();
        // Labels and line numbers have no opcode.
        while (next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next instanceof MethodInsnNode call
                && RUNS_AT_ONCE.matcher(call.owner + "." + call.name).matches();
    }

    /** A method that may be inherited or overridden is known without its class. */
    private static String key(String owner, String name, String descriptor) {
        return (name.startsWith("<") || name.startsWith("lambda$") ? owner + "." : "") + name + descriptor;
    }

    private Set<String> reachedFrom(Collection<String> starts) {
        Set<String> reached = new HashSet<>();
        for (Deque<String> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
            String method = open.pop();
            if (reached.add(method)) {
                open.addAll(calls.getOrDefault(method, Set.of()));
            }
        }
        return reached;
    }
}
