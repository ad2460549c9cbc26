package org.tieline.cli.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;

/** Reads the values of a workbook's cells. A formula gives the value that was saved with it. */
final class XlsxReader {
    /** Excel keeps numbers in binary, and shows and promises this many digits. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);
    private static final int MOST_PLACES = 400;
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0_]+[!?])|Err:\\d+");

    private final String place;
    private final Allowance allowance;
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

    XlsxReader(String place, Allowance allowance) {
        this.place = place;
        this.allowance = allowance;
    }

    List<Sheet> read(byte[] bytes) {
        try {
            ReadingOptions options = new ReadingOptions(unpack(bytes), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                if (workbook.isDate1904()) {
                    dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
                }
                List<Sheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    sheets.add(sheet(sheet));
                }
                return sheets;
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with whatever exception comes first.
            throw new InvalidInputException(
                    place + ": this workbook is damaged or cut short; open it in a spreadsheet and save it as .xlsx",
                    e);
        }
    }

    /** Counts and verifies every unpacked byte, as the archive's own sizes may be wrong. True if there are styles. */
    private boolean unpack(byte[] bytes) throws IOException {
        boolean styled = false;
        SharedTexts texts = new SharedTexts();
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw new InvalidInputException(
                        place + ": this is not an .xlsx workbook; open it in a spreadsheet and save it as one");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                CRC32 sum = new CRC32();
                try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        allowance.spendBytes(count);
                    }
                }
                if (sum.getValue() != entry.getCrc()) {
                    throw new IOException("wrong checksum of " + entry.getName());
                }
                if (entry.getName().matches("(?i).*(worksheets/[^/]*|sharedStrings[^/]*)\\.xml")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        texts.scan(part);
                    }
                }
                styled |= entry.getName().regionMatches(true, entry.getName().lastIndexOf('/') + 1, "styles", 0, 6);
            }
        }
        texts.requireComplete();
        return styled;
    }

    private Sheet sheet(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<Sheet.Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            List<Cell> cells = new ArrayList<>();
            rows.forEachOrdered(row -> {
                allowance.spendCells(row.getCellCount());
                cells.clear();
                int number = row.getRowNum();
                for (org.dhatim.fastexcel.reader.Cell cell : row) {
                    cells.add(cell == null ? Cell.empty() : cell(cell));
                    number = cell == null ? number : cell.getAddress().getRow() + 1;
                }
                Sheet.add(lines, number, cells);
            });
        }
        String name = Objects.requireNonNull(sheet.getName());
        return new Sheet(name, place + ", sheet " + Text.quoted(name), Sheet.NO_DELIMITER, lines);
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        boolean formula = cell.getType() == CellType.FORMULA;
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell);
        }
        if (cell.getType() == CellType.ERROR
                || (formula && ERROR.matcher(cell.getText()).matches())) {
            String shown = Objects.requireNonNullElse(cell.getRawValue(), "").isEmpty() ? "#N/A" : cell.getRawValue();
            return new Cell.Broken(shown, "the cell holds the error " + Text.quoted(shown) + "; mend its formula");
        }
        if (formula && cell.getFormula() != null && cell.getRawValue() == null) {
            return new Cell.Broken(
                    "=" + cell.getFormula(),
                    "the formula was saved without its value; open the workbook in a spreadsheet and save it");
        }
        return Cell.Words.of(cell.getText());
    }

    private Cell number(BigDecimal number, org.dhatim.fastexcel.reader.Cell cell) {
        if (Math.abs((long) number.scale()) > MOST_PLACES) {
            return new Cell.Broken(number.toString(), "this number is out of range; correct it");
        }
        NumberFormat format = formats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                id -> NumberFormat.of(id, cell.getDataFormatString()));
        if (!format.date() && !format.time()) {
            BigDecimal shown =
                    number.scale() <= 0 ? number : number.round(SHOWN).stripTrailingZeros();
            return new Cell.Figure(shown, format.digits(), format.currency(), Optional.of(dayZero));
        }
        if (number.signum() < 0 || number.compareTo(LAST_DAY) >= 0) {
            return new Cell.Broken(
                    number.toPlainString(), "this is no date or time, though formatted as one; correct it");
        }
        return format.date() ? Cell.Day.of(dayZero, number, format.time()) : Cell.Span.of(number);
    }
}
