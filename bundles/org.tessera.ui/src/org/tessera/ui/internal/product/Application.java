package org.tessera.ui.internal.product;

import java.io.File;
import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, or hands its file to the one that already has the workspace. */
public final class Application implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws IOException {
        Location location = Platform.getInstanceLocation();
        // Unlike Path, File takes the /C:/ of a Windows URL.
        var requests = new OpenRequests(new File(location.getURL().getPath()).toPath());
        String file = System.getProperty("tessera.open", "");
        if (!file.isEmpty()) {
            requests.add(file);
        }
        if (!location.lock()) {
            System.err.println(
                    file.isEmpty()
                            ? "tessera: the workbench is already open"
                            : "tessera: passed the file to the workbench that is already open");
            return EXIT_OK;
        }
        Display.setAppName("Tessera");
        Display display = PlatformUI.createDisplay();
        try {
            return PlatformUI.createAndRunWorkbench(display, new ApplicationWorkbenchAdvisor(requests))
                            == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
            location.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
