package org.tessera.experiment.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.tessera.experiment.internal.text.Xml;
import org.w3c.dom.Element;

/** Finds contributions without OSGi, in the same {@code plugin.xml} files, so that an extension is declared once. */
final class ClassPathExtensions {
    private ClassPathExtensions() {}

    static List<Contribution> find(ClassLoader loader, List<String> problems) {
        var found = new ArrayList<Contribution>();
        for (URL file : loader.resources("plugin.xml").toList()) {
            try (InputStream in = file.openStream()) {
                for (Element extension : Xml.elements(Xml.parse(in).getElementsByTagName("extension"))) {
                    add(extension, file.toString(), loader, found);
                }
            } catch (IOException e) {
                problems.add(file + " cannot be read: " + e.getMessage());
            }
        }
        return found;
    }

    private static void add(Element extension, String contributor, ClassLoader loader, List<Contribution> found) {
        String point = extension.getAttribute("point");
        String prefix = Contribution.HOST + ".";
        if (point.startsWith(prefix)) {
            for (Element element : Xml.elements(extension.getElementsByTagName("*"))) {
                String type = element.getAttribute("class");
                found.add(new Contribution(
                        point.substring(prefix.length()),
                        contributor,
                        () -> loader.loadClass(type)
                                .asSubclass(Object.class)
                                .getConstructor()
                                .newInstance()));
            }
        }
    }
}
