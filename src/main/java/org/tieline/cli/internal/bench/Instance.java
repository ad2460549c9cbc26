package org.tieline.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.Text;
import org.tieline.internal.json.MillResultWriter;
import org.tieline.io.MillFiles;
import org.tieline.io.ProblemFiles;
import org.tieline.io.ProblemKind;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Problem;

/**
 * A file under one objective.
 *
 * @param digest of the file's bytes, so that a run still counts when its file moves, and no longer when it changes
 * @param objective absent for a mill or a group
 */
record Instance(Path file, String digest, Optional<Objective> objective) {
    private static final int DIGEST_BYTES = 8;

    /** The file under each of the objectives, or under its own if none is given. */
    static List<Instance> read(Path file, List<Objective> objectives) throws IOException {
        if (ProblemKind.of(file) != ProblemKind.NETWORK) {
            if (!objectives.isEmpty()) {
                throw new InvalidInputException(Text.safe(file.toString())
                        + " holds a mill, which is always planned for backorders; remove --objective");
            }
            MillFiles.read(file);
            return List.of(new Instance(file, digest(Files.readAllBytes(file)), Optional.empty()));
        }
        Objective own = ProblemFiles.read(file).objective();
        String digest = digest(Files.readAllBytes(file));
        return (objectives.isEmpty() ? List.of(own) : objectives)
                .stream()
                        .map(objective -> new Instance(file, digest, Optional.of(objective)))
                        .toList();
    }

    Problem problem() {
        return ProblemFiles.read(file).withObjective(objective.orElseThrow());
    }

    boolean isMill() {
        return objective.isEmpty();
    }

    /** The objective's name. */
    String measure() {
        return objective.map(Objective::label).orElse(MillResultWriter.OBJECTIVE);
    }

    String name() {
        return Text.safe(file.toString());
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }
}
