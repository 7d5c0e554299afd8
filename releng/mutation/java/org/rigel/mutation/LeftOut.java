package org.rigel.mutation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.engine.Location;

/**
 * The methods that only draw, or only build a code's formulas and checks as it loads. PIT puts a mutant in after that,
 * so that it would never run; its own filter finds such methods only within one class.
 */
final class LeftOut {
    private static final Pattern START = Pattern.compile(
            ".*(\\.<clinit>|Calculation\\.<init>|org/rigel/drawing/|/Drafter;|/Picture;).*|checks\\(\\).*");
    private static final Pattern AT_WORK = Pattern.compile("org/rigel/(calc/(Sheet|Values)|engine/Search);");

    private final Map<String, Set<String>> calls = new HashMap<>();
    private final Set<String> exposed = new HashSet<>();
    private final Set<String> methods;

    LeftOut(CodeSource source) {
        source.codeTrees().forEach(type -> type.rawNode().methods.forEach(method -> read(type.rawNode().name, method)));
        methods = reachedFrom(
                calls.keySet().stream().filter(START.asMatchPredicate()).toList());
        Set<String> others = new HashSet<>(calls.keySet());
        others.removeIf(method -> methods.contains(method) && !exposed.contains(method));
        methods.removeAll(reachedFrom(others));
    }

    boolean includes(Location place) {
        return methods.contains(
                key(place.getClassName().asInternalName(), place.getMethodName(), place.getMethodDesc()));
    }

    private void read(String owner, MethodNode method) {
        String caller = key(owner, method.name, method.desc);
        boolean atWork = AT_WORK.matcher(method.desc).find() || (method.access & Opcodes.ACC_PUBLIC) != 0;
        if (atWork && !START.matcher(caller).matches()) {
            exposed.add(caller);
        }
        Set<String> called = calls.computeIfAbsent(caller, unused -> new HashSet<>());
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                called.add(key(call.owner, call.name, call.desc));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && lambda.bsm.getName().equals("metafactory")
                    && lambda.bsmArgs[1] instanceof Handle body) {
                called.add(key(body.getOwner(), body.getName(), body.getDesc()));
            }
        }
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
