package org.tessera.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.SimpleFileServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.product.Terminal.Outcome;

/** Installs the extensions that earlier releases built, from a web server on this machine. */
@Timeout(600)
class RemoteSiteTest {
    /** Gives the server a name that Tessera takes for another machine's. The director too must get this option. */
    private static final String ELSEWHERE = "export TESSERA_OPTS=-Djdk.net.hosts.file=$PWD/hosts; ";

    @TempDir
    static Path folder;

    private static Terminal terminal;
    private static HttpServer server;

    @BeforeAll
    static void serve() throws IOException, InterruptedException {
        terminal = new Terminal(folder);
        terminal.succeed("""
                tar xzf "$ARCHIVES"/tessera-linux.gtk.x86_64.tar.gz
                echo 127.0.0.1 updates.test localhost >hosts
                cp -R "$ROOT"/tests/recorded www; mkdir www/site; cd www/site
                "$JAVA_HOME/bin/jar" xf ../0.1/extension.zip
                """);
        server = SimpleFileServer.createFileServer(
                new InetSocketAddress("127.0.0.1", 0), folder.resolve("www"), SimpleFileServer.OutputLevel.NONE);
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    private static String install(String host, String path) {
        return "tessera/bin/tessera install http://" + host + ":"
                + server.getAddress().getPort() + "/" + path;
    }

    @Test
    void anExtensionBuiltAgainstAnEarlierReleaseInstallsFromTheUrlOfItsZipAndRuns()
            throws IOException, InterruptedException {
        List<Path> releases;
        try (var entries = Files.list(Terminal.ROOT.resolve("tests/recorded"))) {
            releases = entries.filter(Files::isDirectory).map(Path::getFileName).toList();
        }
        assertTrue(releases.contains(Path.of("0.1")));
        for (Path release : releases) {
            terminal.succeed(install("localhost", release + "/extension.zip") + "\n"
                    + "tessera/bin/tessera run www/" + release + "/extension.tessera --out result.json\n"
                    + "tessera/bin/tessera uninstall com.example.tessera.feature");
            ExtendingTest.assertRightMean(terminal.read("result.json"));
        }
    }

    @Test
    void plainHttpFromAnotherMachineIsExplainedAndMayBeAllowed() throws IOException, InterruptedException {
        Outcome refused = terminal.run(ELSEWHERE + install("updates.test", "site"));
        assertEquals(1, refused.status());
        assertTrue(refused.text().matches("tessera: .* by https, .* add --allow-http.*\n"), refused.text());
        assertEquals(
                "Installed com.example.tessera.feature\nRemoved com.example.tessera.feature\n",
                terminal.succeed(ELSEWHERE + install("updates.test", "site") + " --allow-http\n"
                        + "tessera/bin/tessera uninstall com.example.tessera.feature"));
    }

    @Test
    void aWrongUrlSaysWhatIsWrong() throws IOException, InterruptedException {
        assertTrue(terminal.run(install("localhost", "absent.zip")).text().contains("status 404"));
        assertTrue(terminal.run(install("localhost", "0.1/api.jar")).text().contains("is not a p2 site"));
    }
}
