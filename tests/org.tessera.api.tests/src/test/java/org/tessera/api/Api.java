package org.tessera.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CtMethod;
import org.tessera.api.Declarations.Declaration;

/** The API of a built checkout, to compare with the stubs of a release. */
record Api(Path checkout, Map<String, Declaration> declarations, Path stubs) {
    /** Reads it, and writes its stubs to the given jar. */
    static Api of(Path checkout, Path stubs) throws IOException {
        Map<String, Declaration> declarations = Declarations.read(checkout);
        StubJar.write(checkout, declarations.keySet(), stubs);
        return new Api(checkout, declarations, stubs);
    }

    /** Returns the changes that would stop a program written against the release from linking or from compiling. */
    List<String> breaks(Path release) throws IOException {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(release.toString()));
        // A type may inherit its methods from one that is not API.
        options.setNewClassPath(Stream.concat(Stream.of(stubs), StubJar.classFolders(checkout).stream())
                .map(Path::toString)
                .toList());
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(release.toFile(), "old"), new JApiCmpArchive(stubs.toFile(), "new"))) {
            // No program uses a new type yet, though japicmp may report its inherited methods as abstract additions.
            if (type.getOldClass().isEmpty()) {
                continue;
            }
            String name = type.getFullyQualifiedName();
            addBreaks(name, type, breaks);
            addBreaks(name, type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> addBreaks(name + ", " + each.getFullyQualifiedName(), each, breaks));
            type.getConstructors().forEach(each -> addBreaks(name + "#<init>", each, breaks));
            type.getMethods().forEach(each -> addBreaks(name + "#" + each.getName(), each, breaks));
            // japicmp misses some changes of a method's type arguments.
            type.getMethods().stream()
                    .filter(each -> each.getOldMethod().isPresent()
                            && each.getNewMethod().isPresent())
                    .filter(each -> !each.getOldMethod()
                            .map(CtMethod::getGenericSignature)
                            .equals(each.getNewMethod().map(CtMethod::getGenericSignature)))
                    .forEach(each -> breaks.add(name + "#" + each.getName() + ": GENERIC_SIGNATURE_CHANGED"));
            type.getFields().forEach(each -> addBreaks(name + "#" + each.getName(), each, breaks));
        }
        return breaks;
    }

    private static void addBreaks(String name, JApiCompatibility element, List<String> breaks) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible()
                        || !change.isSourceCompatible()
                        // japicmp lets these pass, though a List<A> that becomes a List<B> breaks its callers.
                        || change.getType().name().endsWith("GENERICS_CHANGED"))
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    /** Returns what has been added since a release and is not tagged with this version. A new type's tag is enough. */
    List<String> lackingSince(Path release, String version) throws IOException {
        Set<String> old = StubJar.names(release);
        Pattern tag = Pattern.compile("@since\\s+" + Pattern.quote(version) + "\\b");
        return declarations.keySet().stream()
                .filter(name -> {
                    Declaration each = declarations.get(name);
                    boolean inNewType = declarations.containsKey(each.owner()) && !old.contains(each.owner());
                    return !old.contains(name)
                            && !inNewType
                            && each.needsSince()
                            && !tag.matcher(each.javadoc()).find();
                })
                .sorted()
                .toList();
    }
}
