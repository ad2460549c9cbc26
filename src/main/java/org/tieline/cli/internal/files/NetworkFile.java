package org.tieline.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tieline.internal.AtomicFiles;
import org.tieline.internal.json.Companion;
import org.tieline.internal.json.Terms;
import org.tieline.internal.units.DateOrder;
import org.tieline.internal.units.Fit;
import org.tieline.io.ResultFiles;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Problem;
import org.tieline.model.Result;

/**
 * A network, with what is needed to speak of it as its file does.
 *
 * @param counted whether the file holds whole steps, as JSON does, rather than decimals and dates
 * @param locator adds the file and the place to an error in the problem
 */
public record NetworkFile(
        Problem problem, boolean counted, Optional<DateOrder> dateOrder, UnaryOperator<InvalidInputException> locator) {

    /** A problem that no file holds. */
    public static NetworkFile of(Problem problem) {
        return new NetworkFile(problem, true, Optional.empty(), error -> error);
    }

    /** The same file, for a problem that was derived from its own. */
    public NetworkFile with(Problem derived) {
        return new NetworkFile(derived, counted, dateOrder, locator);
    }

    public InvalidInputException locate(InvalidInputException error) {
        return locator.apply(error);
    }

    /** Reads a stored result. Use it with the problem that comes back, which may be in finer units. */
    public Fit.Fitted<Result> result(Path file) {
        return fit(stored(file));
    }

    /** Loads a stored result, for {@link #fit} to read along with other things. */
    public Function<Fit, Result> stored(Path file) {
        Result result = ResultFiles.read(file);
        return fit -> result;
    }

    /** Loads a JSON file whose times and amounts go with this network. */
    public Companion companion(Path file) {
        return Companion.load(file, terms());
    }

    /** Reads the user's times and amounts, and gives them with the problem in units that hold them all. */
    public <T> Fit.Fitted<T> fit(Function<Fit, T> reading) {
        return Fit.of(problem, dateOrder, reading);
    }

    public Terms terms() {
        return new Terms(problem.units(), counted);
    }

    /** A result as JSON, in the terms of this file. */
    public String toJson(Result result) {
        return terms().restate(ResultFiles.toJson(result), result.objective());
    }

    /** Writes a result whole, in the format of the file's ending, or leaves the file as it was. */
    public void save(Result result, Path file) throws IOException {
        AtomicFiles.write(file, toJson(result));
    }
}
