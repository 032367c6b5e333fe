package org.tessera.experiment.catalog;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds contributions in the Equinox registry. Only this class needs Eclipse. */
final class EquinoxExtensions {
    private EquinoxExtensions() {}

    static List<Contribution> find() {
        var found = new ArrayList<Contribution>();
        for (IExtensionPoint point : RegistryFactory.getRegistry().getExtensionPoints(Contribution.HOST)) {
            for (IConfigurationElement element : point.getConfigurationElements()) {
                found.add(new Contribution(
                        point.getSimpleIdentifier(),
                        element.getContributor().getName(),
                        () -> element.createExecutableExtension("class")));
            }
        }
        return found;
    }
}
