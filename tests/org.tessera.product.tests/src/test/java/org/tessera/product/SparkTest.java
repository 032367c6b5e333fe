package org.tessera.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on real executor processes, with the Spark that the product fetches by itself. */
@Timeout(600)
class SparkTest {
    @TempDir
    Path folder;

    /** The files are gone by the time that the executors need them, and the first call kills its executor. */
    @Test
    void aJobCarriesItsFilesAndOutlivesAnExecutor() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        terminal.succeed("""
                tessera=$ARCHIVES/tessera/linux/gtk/x86_64/tessera/bin/tessera
                mkdir -p work/study work/data
                printf 'cost\\n1\\n2\\n7\\n' >work/data/near.csv
                printf 'cost\\n10\\n30\\n' >work/far.csv
                cat >work/study/model.sh <<END
                #!/bin/sh
                if [ -e "$PWD/armed" ] && mv "$PWD/work" "$PWD/gone" 2>/dev/null; then kill -9 \\$PPID; exit; fi
                sed 1s/x/cost/
                END
                chmod +x work/study/model.sh
                cat >work/study/e.tessera <<END
                [inputs]
                x = "empirical('../data/near.csv', 'cost', smooth=true)"
                z = "empirical('$PWD/work/far.csv', 'cost')"
                [model]
                command = ['./model.sh']
                sends = ['x']
                provides = ['cost']
                [outputs]
                y = 'cost * z'
                END
                run=("$tessera" run work/study/e.tessera --size 64 --replicates 9 --seed 3 --allow-commands --json)
                "${run[@]}" >here.json
                touch armed
                "${run[@]}" --spark 'local-cluster[2,1,1024]' >spark.json
                test -d gone
                """);
        assertEquals(Terminal.timeless(terminal.read("here.json")), Terminal.timeless(terminal.read("spark.json")));
    }
}
