package org.tessera.cli.internal.install;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tessera.core.call.ArgumentException;

/**
 * A p2 site, as the director must be given it.
 *
 * @param location its URI
 * @param javaOptions what the director needs to read it
 * @param advice to add to the message if it cannot be read
 */
public record UpdateSite(String location, List<String> javaOptions, String advice) {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
    private static final String HTTP_ADVICE = " by https, which is tried in place of http because others on the network"
            + " could alter the code on its way. If you trust the network, add --allow-http";

    public UpdateSite {
        // The director cuts its list of sites at commas.
        location = location.replace(",", "%2C");
    }

    /** Takes a folder or a zip, or the URL of either. */
    public static UpdateSite open(String name, boolean allowHttp) throws IOException {
        if (name.matches("(?i)https?:.*")) {
            return remote(name, allowHttp);
        }
        if (name.matches("(?i)file:/(//|[^/]).*")) {
            return local(name, Path.of(URI.create("file:" + uri(name).getRawPath())));
        }
        // A file's name may hold a colon too.
        if (name.matches("[A-Za-z][A-Za-z+]+:.*") && !new File(name).exists()) {
            return new UpdateSite(name, List.of(), "");
        }
        return local(name, Path.of(name));
    }

    private static URI uri(String url) {
        try {
            return new URI(new URI(url.replace(" ", "%20")).toASCIIString());
        } catch (URISyntaxException e) {
            throw new ArgumentException(url + " is not a URL: " + e.getReason());
        }
    }

    private static UpdateSite remote(String name, boolean allowHttp) throws IOException {
        String host = uri(name).getHost();
        if (host == null) {
            throw new ArgumentException(name + " names no host; write it as https://HOST/PATH");
        }
        boolean plain = allowHttp
                || "allow".equals(System.getProperty("p2.httpRule"))
                || (name.matches("(?i)http:.*") && LOOPBACK.matcher(host).matches());
        boolean upgraded = !plain && name.matches("(?i)http:.*");
        URI url = uri(upgraded ? "https" + name.substring("http".length()) : name);
        String advice = upgraded ? HTTP_ADVICE : "";
        Optional<Path> zip;
        try {
            zip = ZipDownload.fetch(url);
        } catch (IOException e) {
            throw new IOException("cannot read " + name + advice + ". The cause: " + e.getMessage(), e);
        }
        if (zip.isPresent()) {
            return local(name, zip.get());
        }
        return new UpdateSite(url.toString(), plain ? List.of("-Dp2.httpRule=allow") : List.of(), advice);
    }

    private static UpdateSite local(String name, Path file) throws IOException {
        Path path = file.toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new ArgumentException("there is no " + name + "; name a p2 site's folder, zip or URL");
        }
        if (!isSite(path)) {
            throw new ArgumentException(
                    name + " is not a p2 site; an extension's Tycho build leaves one in site/target/repository");
        }
        String uri = path.toUri().toString();
        return new UpdateSite(Files.isDirectory(path) ? uri : "jar:" + uri + "!/", List.of(), "");
    }

    private static boolean isSite(Path path) throws IOException {
        Predicate<String> isIndex = Pattern.compile("p2\\.index|(content|compositeContent|site)\\.(jar|xml.*)")
                .asMatchPredicate();
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                return files.map(file -> String.valueOf(file.getFileName())).anyMatch(isIndex);
            }
        }
        try (var zip = new ZipFile(path.toFile())) {
            return zip.stream().map(ZipEntry::getName).anyMatch(isIndex);
        } catch (ZipException e) {
            return false;
        }
    }
}
