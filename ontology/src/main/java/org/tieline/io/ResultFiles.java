package org.tieline.io;

import java.io.IOException;
import java.nio.file.Path;
import org.tieline.internal.AtomicFiles;
import org.tieline.internal.json.ResultReader;
import org.tieline.internal.json.ResultWriter;
import org.tieline.model.Result;

/** Reads and writes results. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Reads a result, without judging whether it is right.
     *
     * @throws InvalidInputException if the file cannot be read or is no result; names the file, the place and the fix
     */
    public static Result read(Path file) {
        return ResultReader.read(file);
    }

    /** Writes the file whole, or leaves it as it was. Seconds are rounded to milliseconds. */
    public static void write(Result result, Path file) throws IOException {
        AtomicFiles.write(file, out -> ResultWriter.write(result, out));
    }

    /** The text that {@link #write} would put in a file. */
    public static String toJson(Result result) {
        AtomicFiles.Content json = out -> ResultWriter.write(result, out);
        return json.text();
    }
}
