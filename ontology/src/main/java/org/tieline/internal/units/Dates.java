package org.tieline.internal.units;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.TreeSet;
import org.tieline.internal.Spelling;
import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;

/**
 * The rules by which a written date becomes a moment.
 *
 * @param zone {@link ZoneOffset#UTC} for clock readings of no stated zone
 */
public record Dates(Optional<DateOrder> order, ZoneId zone) {
    /**
     * The moment of a date. In an hour that the clocks go through twice it is the first, unless an offset says which.
     *
     * @param closing whether a day without a time stands for its end, as a due date does, or for its start
     */
    public Instant instant(DateText date, boolean closing) {
        LocalDateTime local = date.local(order);
        if (!date.hasTime()) {
            return local.toLocalDate()
                    .plusDays(closing ? 1 : 0)
                    .atStartOfDay(zone)
                    .toInstant();
        }
        if (date.offset().isPresent()) {
            if (zone.equals(ZoneOffset.UTC)) {
                throw new InvalidInputException(Text.quoted(date.text())
                        + " has an offset, but the other dates have no zone; name theirs, as in --zone Europe/Paris");
            }
            return local.toInstant(date.offset().get());
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new InvalidInputException(Text.quoted(date.text()) + " does not exist in " + zone
                    + ", as the clocks go forward then; give a time before or after the change");
        }
        return local.atZone(zone).toInstant();
    }

    /** The zone of this name, such as {@code Europe/Paris}, {@code UTC} or {@code +01:00}. */
    public static ZoneId zone(String name) {
        try {
            return stated(ZoneId.of(name.strip()));
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    Text.quoted(name) + " is no time zone; "
                            + Spelling.suggest(
                                    name, new TreeSet<>(ZoneId.getAvailableZoneIds()), "write it as in Europe/Paris"),
                    e);
        }
    }

    /** A zone that the user stated, told apart from none. */
    public static ZoneId stated(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone;
    }
}
