package org.tessera.experiment.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds contributions without OSGi, in the same {@code plugin.xml} files, so that an extension is declared once. */
final class ClassPathExtensions {
    private ClassPathExtensions() {}

    static List<Contribution> find(ClassLoader loader, List<String> problems) {
        var found = new ArrayList<Contribution>();
        for (URL file : loader.resources("plugin.xml").toList()) {
            try (InputStream in = file.openStream()) {
                var factory = DocumentBuilderFactory.newDefaultInstance();
                factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
                var parser = factory.newDocumentBuilder();
                parser.setErrorHandler(new DefaultHandler());
                for (Element extension : elements(parser.parse(in).getElementsByTagName("extension"))) {
                    add(extension, file.toString(), loader, found);
                }
            } catch (IOException | SAXException | ParserConfigurationException e) {
                problems.add(file + " cannot be read: " + e.getMessage());
            }
        }
        return found;
    }

    private static void add(Element extension, String contributor, ClassLoader loader, List<Contribution> found) {
        String point = extension.getAttribute("point");
        String prefix = Contribution.HOST + ".";
        if (point.startsWith(prefix)) {
            for (Element element : elements(extension.getElementsByTagName("*"))) {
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

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
