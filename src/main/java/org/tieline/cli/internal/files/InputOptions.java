package org.tieline.cli.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.json.JsonFile;
import org.tieline.internal.units.DateOrder;
import org.tieline.io.ProblemFiles;
import org.tieline.model.Problem;
import picocli.CommandLine.Option;

/** The options that say how to read files. Every command reads its problem through them. */
public final class InputOptions {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read dates such as 03/04/2027: dmy, mdy or ymd.")
    private @Nullable DateOrder dateOrder;

    /** Reads a network and validates it. */
    public NetworkFile network(Path file) {
        return network(file, Set.of());
    }

    /** Reads a network in which these sites plan from files of their own. */
    public NetworkFile network(Path file, Set<String> remote) {
        Problem problem = ProblemFiles.read(file, remote);
        return new NetworkFile(problem, true, Optional.ofNullable(dateOrder), error -> JsonFile.locate(file, error));
    }
}
