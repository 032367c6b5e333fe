package org.tessera.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.FrameworkUtil;

/** The headless Equinox application. */
public final class Application implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String version = FrameworkUtil.getBundle(Application.class).getVersion().toString();
        return Tessera.execute(Console.system(), version, Objects.requireNonNull(arguments));
    }

    @Override
    public void stop() {
        // A run's threads are daemons, and files are written whole or not at all.
    }
}
