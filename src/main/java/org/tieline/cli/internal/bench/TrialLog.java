package org.tieline.cli.internal.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;

/** The CSV file of runs. Each is added as it ends, so a bench that is cut short loses at most the run in hand. */
final class TrialLog implements Closeable {
    private static final CsvMapper CSV = CsvMapper.builder()
            .enable(CsvParser.Feature.FAIL_ON_MISSING_COLUMNS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();
    private static final CsvSchema SCHEMA = CSV.schemaFor(Trial.class);
    private static final String HEADER = String.join(",", SCHEMA.getColumnNames());

    private final Path file;
    private final FileChannel channel;
    private final List<Trial> trials = new ArrayList<>();

    private TrialLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens or creates the file. It is left untouched if it is not a log of runs under the same conditions. */
    static TrialLog open(Path file, Conditions conditions) throws IOException {
        TrialLog log = new TrialLog(
                file,
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
        try {
            log.resume(conditions);
            return log;
        } catch (IOException | RuntimeException failure) {
            log.close();
            throw failure;
        }
    }

    List<Trial> trials(Instance instance) {
        return trials.stream().filter(trial -> trial.concerns(instance)).toList();
    }

    Optional<Trial> find(Instance instance, Variant variant) {
        return trials(instance).stream()
                .filter(trial -> trial.method().equals(variant.label()))
                .findFirst();
    }

    void add(Trial trial) throws IOException {
        append(CSV.writer(SCHEMA).writeValueAsString(trial));
        trials.add(trial);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void resume(Conditions conditions) throws IOException {
        if (channel.tryLock() == null) {
            throw refusal("another bench is writing it");
        }
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        List<String> lines =
                new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
        if (lines.isEmpty()
                ? !HEADER.startsWith(new String(bytes, StandardCharsets.UTF_8))
                : !lines.get(0).equals(HEADER)) {
            throw refusal("line 1 is not the header that bench writes");
        }
        for (int line = 1; line < lines.size(); line++) {
            if (!lines.get(line).isBlank()) {
                trials.add(parse(lines.get(line), line + 1, conditions));
            }
        }
        channel.truncate(whole);
        if (lines.isEmpty()) {
            append(HEADER + "\n");
        }
    }

    private Trial parse(String text, int line, Conditions conditions) {
        Trial trial;
        try {
            trial = CSV.readerFor(Trial.class).with(SCHEMA).readValue(text);
        } catch (JsonProcessingException damaged) {
            throw new InvalidInputException(
                    Text.safe(file.toString()) + ": line " + line + " is damaged; delete it to run it again", damaged);
        }
        if (trial.format() != Trial.FORMAT) {
            throw refusal(
                    "line " + line + " has format " + trial.format() + ", and this version reads " + Trial.FORMAT);
        }
        if (!trial.settings().equals(Trial.settings(conditions))) {
            throw refusal("line " + line + " was run with " + Text.quoted(trial.settings()) + ", not "
                    + Text.quoted(Trial.settings(conditions)));
        }
        return trial;
    }

    private void append(String text) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        channel.force(false);
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException(Text.safe(file.toString()) + ": " + reason + "; give --out another folder");
    }
}
