package dev.locus.datasets.internal.typed;

import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Dates, times and durations. They are no measurements, and are spelled as ISO 8601 does. */
public final class TimeTypes {
    public static final long MILLIS = 1_000;
    public static final long MICROS = 1_000_000;
    public static final long NANOS = 1_000_000_000;
    public static final long SECONDS_PER_DAY = 86_400;

    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    /** The nanoseconds of the day, and then the Julian day, as Impala and Spark write a timestamp. */
    public static final ValueType JULIAN_TIMESTAMP = spelled(
            Long.BYTES + Integer.BYTES,
            value -> LocalDate.ofEpochDay(value.getInt(value.position() + Long.BYTES) - JULIAN_DAY_OF_1970)
                    .atStartOfDay()
                    .plusNanos(value.getLong(value.position()))
                    .toString());

    private TimeTypes() {}

    public static ValueType date(int width, long ticksPerDay) {
        return counted(
                width,
                ticks -> LocalDate.ofEpochDay(Math.floorDiv(ticks, ticksPerDay)).toString());
    }

    public static ValueType timeOfDay(int width, long ticksPerSecond) {
        return counted(
                width,
                ticks ->
                        LocalTime.MIDNIGHT.plus(lengthOf(ticks, ticksPerSecond)).toString());
    }

    /** An instant if it is absolute, and otherwise what some clock showed. */
    public static ValueType timestamp(long ticksPerSecond, boolean absolute) {
        return counted(Long.BYTES, ticks -> {
            String utc = Instant.EPOCH.plus(lengthOf(ticks, ticksPerSecond)).toString();
            return absolute ? utc : utc.substring(0, utc.length() - "Z".length());
        });
    }

    public static ValueType duration(long ticksPerSecond) {
        return counted(Long.BYTES, ticks -> lengthOf(ticks, ticksPerSecond).toString());
    }

    private static Duration lengthOf(long ticks, long ticksPerSecond) {
        return Duration.ofSeconds(ticks / ticksPerSecond, ticks % ticksPerSecond * (NANOS / ticksPerSecond));
    }

    private static ValueType counted(int width, LongFunction<String> spelling) {
        return spelled(width, value -> {
            long ticks = width == Long.BYTES ? value.getLong(value.position()) : value.getInt(value.position());
            try {
                return spelling.apply(ticks);
            } catch (DateTimeException | ArithmeticException beyondTheCalendar) {
                return Long.toString(ticks);
            }
        });
    }

    private static ValueType spelled(int width, Function<ByteBuffer, String> text) {
        return new ValueType(width, null, false, text, "dates");
    }
}
