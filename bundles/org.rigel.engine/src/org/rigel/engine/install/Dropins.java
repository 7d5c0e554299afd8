package org.rigel.engine.install;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.VersionRange;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;

/** The jars in the installation's folder {@code dropins}. The launcher installs them, and Equinox skips a bad one in silence. */
public final class Dropins {
    private static final Messages MESSAGES = Messages.beside(Dropins.class);
    private static final Pattern LOCATION = Pattern.compile(".*[:/]dropins/([^/]+\\.jar)/?");

    private Dropins() {}

    /** Whether the bundle of this name came from the folder. */
    public static boolean holds(String name) {
        Bundle bundle = inProduct() ? Platform.getBundle(name) : null;
        return bundle != null && !jarOf(bundle).isEmpty();
    }

    /** Empty for a bundle of the product. */
    private static String jarOf(Bundle bundle) {
        Matcher location = LOCATION.matcher(bundle.getLocation());
        return location.matches() ? location.group(1) : "";
    }

    /** What is wrong with each jar that does not work, under its file name. */
    public static List<Text> problems() {
        String[] jars = inProduct()
                ? new File(Platform.getInstallLocation().getURL().getFile(), "dropins")
                        .list((folder, name) -> name.endsWith(".jar") && !name.startsWith("."))
                : null;
        return Stream.of(jars == null ? new String[0] : jars)
                .sorted()
                .flatMap(jar -> faults(jar).stream().map(fault -> MESSAGES.text("problem", jar, fault)))
                .toList();
    }

    private static boolean inProduct() {
        return FrameworkUtil.getBundle(Dropins.class) != null;
    }

    private static List<Text> faults(String jar) {
        Optional<Bundle> installed = Stream.of(FrameworkUtil.getBundle(Platform.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> jarOf(bundle).equals(jar))
                .findFirst();
        if (installed.isEmpty() || installed.get().getSymbolicName() == null) {
            return List.of(MESSAGES.text("unreadable"));
        }
        Bundle bundle = installed.get();
        if (bundle.getState() == Bundle.INSTALLED) {
            return List.of(whyUnresolved(bundle));
        }
        List<Code> codes = Codes.installed().all().stream()
                .filter(code -> code.bundle().equals(bundle.getSymbolicName()))
                .toList();
        if (codes.isEmpty() && bundle.getEntry("plugin.xml") != null) {
            return List.of(MESSAGES.text("no-code"));
        }
        return codes.stream()
                .flatMap(code -> code.typeIds().stream().flatMap(type -> fault(code, type).stream()))
                .toList();
    }

    private static Optional<Text> fault(Code code, String type) {
        if (code.types().stream().noneMatch(loaded -> loaded.id().equals(type))) {
            return Optional.of(MESSAGES.text("broken", type, code.failure(type)));
        }
        return Codes.installed()
                .type(type)
                .filter(used -> used.code() != code)
                .map(used -> MESSAGES.text("taken", type, used.code().bundle()));
    }

    private static Text whyUnresolved(Bundle bundle) {
        if (Platform.getBundle(bundle.getSymbolicName()) != null) {
            return MESSAGES.text("twice", bundle.getSymbolicName());
        }
        List<String> lacking = requirements(bundle).stream()
                .filter(required -> !isMet(required))
                .map(required -> (required.getValue() + " " + range(required, "")).strip())
                .toList();
        return lacking.isEmpty() ? MESSAGES.text("unresolved") : MESSAGES.text("incompatible", lacking);
    }

    private static List<ManifestElement> requirements(Bundle bundle) {
        try {
            ManifestElement[] required = ManifestElement.parseHeader(
                    Constants.REQUIRE_BUNDLE, bundle.getHeaders().get(Constants.REQUIRE_BUNDLE));
            return required == null ? List.of() : List.of(required);
        } catch (BundleException e) {
            return List.of();
        }
    }

    private static boolean isMet(ManifestElement required) {
        Bundle present = Platform.getBundle(required.getValue());
        return present != null && new VersionRange(range(required, "0")).includes(present.getVersion());
    }

    private static String range(ManifestElement required, String otherwise) {
        return Objects.requireNonNullElse(required.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE), otherwise);
    }
}
