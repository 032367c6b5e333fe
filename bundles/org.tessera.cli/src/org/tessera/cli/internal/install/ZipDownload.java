package org.tessera.cli.internal.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import javax.net.ssl.SSLException;

/** Fetches a zipped site, which p2 reads only from a file. */
final class ZipDownload {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private ZipDownload() {}

    /**
     * Returns a copy that lasts as long as this process, or nothing if the URL is not of a zip. It goes by the content,
     * since a link to a download need not end in .zip.
     */
    static Optional<Path> fetch(URI url) throws IOException {
        // NORMAL follows no redirect from https to http. Some http servers fail on an upgrade to HTTP/2.
        try (HttpClient client = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .version(HttpClient.Version.HTTP_1_1)
                .build()) {
            HttpResponse<InputStream> response = client.send(
                    HttpRequest.newBuilder(url).timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                boolean found = response.statusCode() == HttpURLConnection.HTTP_OK;
                if (found && Arrays.equals(body.readNBytes(SIGNATURE.length), SIGNATURE)) {
                    return Optional.of(save(body));
                }
                // A site's folder need not have a page of its own.
                if (String.valueOf(url.getPath()).matches("(?i).*\\.zip")) {
                    throw new IOException(
                            found ? "it is not a zip" : "the server answers with status " + response.statusCode());
                }
                return Optional.empty();
            }
        } catch (ConnectException e) {
            throw new IOException(
                    "no connection to " + url.getHost() + "; check the URL, or name a proxy in TESSERA_OPTS", e);
        } catch (SSLException e) {
            throw new IOException("no secure connection: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("stopped before the end", e);
        }
    }

    private static Path save(InputStream afterSignature) throws IOException {
        Path copy = Files.createTempFile("tessera-site", ".zip");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            out.write(SIGNATURE);
            afterSignature.transferTo(out);
        }
        return copy;
    }
}
