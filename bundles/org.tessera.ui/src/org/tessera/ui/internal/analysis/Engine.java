package org.tessera.ui.internal.analysis;

import org.eclipse.core.runtime.ILog;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.catalog.Catalog;

/** The reader and the catalog that the whole workbench shares. They load on first use. */
public final class Engine {
    public static final Catalog CATALOG = Catalog.installed();
    public static final ExperimentReader READER = new ExperimentReader(CATALOG);

    static {
        CATALOG.problems().forEach(ILog.of(Engine.class)::warn);
    }

    private Engine() {}
}
