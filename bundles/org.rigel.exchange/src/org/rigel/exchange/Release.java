package org.rigel.exchange;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The release of the product that is running. */
public final class Release {
    private Release() {}

    /** As {@code Rigel 0.1.0}; with no number outside the product, as in tests. */
    public static String name() {
        Bundle bundle = FrameworkUtil.getBundle(Release.class);
        if (bundle == null) {
            return "Rigel";
        }
        Version version = bundle.getVersion();
        return "Rigel " + new Version(version.getMajor(), version.getMinor(), version.getMicro());
    }
}
