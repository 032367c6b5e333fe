package org.tessera.api;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Reads the API from source, for the Javadoc tags that class files lack. */
final class Declarations {
    /**
     * A public or protected type or member.
     *
     * @param owner the name of the type around it, or else of its package
     * @param needsSince false if it has no comment of its own: it overrides, or the compiler or a record implies it
     */
    record Declaration(String owner, String javadoc, boolean needsSince) {}

    private final JavacTask task;
    private final Map<String, Declaration> found = new HashMap<>();

    private Declarations(JavacTask task) {
        this.task = task;
    }

    /** Returns them by names such as {@code a.B.C}, {@code a.B#FIELD} and {@code a.B#<init>(int,a.B[])}. */
    static Map<String, Declaration> read(Path checkout) throws IOException {
        List<ApiPackage> packages = ApiPackage.all(checkout);
        List<Path> sources = new ArrayList<>();
        for (ApiPackage each : packages) {
            sources.addAll(each.sources());
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, StubJar.classFolders(checkout));
            // Only the signatures are read, so errors about the libraries that the bodies import do not matter.
            var reader = new Declarations((JavacTask) javac.getTask(
                    null, files, error -> {}, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources)));
            for (ApiPackage each : packages) {
                reader.addMembers(reader.task.getElements().getPackageElement(each.name()), each.name());
            }
            return reader.found;
        }
    }

    private void addMembers(Element owner, String ownerName) {
        for (Element member : owner.getEnclosedElements()) {
            String javadoc = Objects.requireNonNullElse(task.getElements().getDocComment(member), "");
            boolean visible = member.getModifiers().contains(Modifier.PUBLIC)
                    || member.getModifiers().contains(Modifier.PROTECTED);
            // Whoever implements the type must implement an abstract method, whatever its tag says.
            boolean binding =
                    member instanceof ExecutableElement && member.getModifiers().contains(Modifier.ABSTRACT);
            // A component counts through its accessor.
            if (visible
                    && member.getKind() != ElementKind.RECORD_COMPONENT
                    && (binding || !javadoc.contains("@noreference"))) {
                String name = name(member, ownerName);
                found.put(name, new Declaration(ownerName, javadoc, needsSince(member)));
                if (member instanceof TypeElement) {
                    addMembers(member, name);
                }
            }
        }
    }

    private boolean needsSince(Element member) {
        Elements elements = task.getElements();
        return !(member instanceof ExecutableElement method)
                || (Trees.instance(task).getTree(method) != null
                        && elements.getOrigin(method) == Elements.Origin.EXPLICIT
                        && !elements.isCanonicalConstructor(method)
                        && method.getAnnotation(Override.class) == null);
    }

    private String name(Element member, String ownerName) {
        return switch (member) {
            case TypeElement type -> type.getQualifiedName().toString();
            case ExecutableElement method ->
                method.getParameters().stream()
                        .map(parameter -> name(task.getTypes().erasure(parameter.asType())))
                        .collect(Collectors.joining(",", ownerName + "#" + method.getSimpleName() + "(", ")"));
            default -> ownerName + "#" + member.getSimpleName();
        };
    }

    /** A type's own text would include its annotations. */
    private static String name(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> name(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> ((DeclaredType) type).asElement().toString();
            case ERROR -> throw new IllegalStateException("the API must not expose a library's type: " + type);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }
}
