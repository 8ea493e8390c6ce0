package org.lcdtrace.internal.timing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdtrace.internal.traces.InputException;

class TimingTablesTest {
    private static final String TABLE = TimingTables.text("hd44780u-3v");

    private static long nanos(TimingTable table, Rule rule, Condition when) {
        return table.limit(rule, when).map(limit -> limit.picos() / 1000).orElse(-1L);
    }

    /** Cycle, high, low, address setup and hold, data setup and hold, read delay and hold, and a clear. */
    @ParameterizedTest
    @CsvSource({
        "hd44780-zx,      1000 450 -1 140 10 195 10 320 10 1640000",
        "hd44780u-5v,     500 230 -1 40 10 80 10 160 5 1520000",
        "hd44780u-3v,     1000 450 -1 60 20 195 10 360 5 1520000",
        "ks0066u-5v,      500 230 230 40 10 80 10 120 5 1530000",
        "ks0066u-3v,      1000 450 450 60 20 195 10 360 5 1530000",
        "st7066u-5v,      1200 140 -1 0 10 40 10 100 10 1520000",
        "st7066u-3v,      1200 460 -1 0 10 80 10 320 10 1520000",
        "ks0108-zx19264a, 1000 450 450 140 10 200 10 320 20 12000",
        "ks0108-19264a,   1000 450 450 140 10 200 10 320 20 12000",
        "st7920-12864zwl, 1200 140 -1 10 20 40 20 100 20 1600000",
        "st7920-3v,       1800 160 -1 10 20 40 20 260 20 1600000",
        "t6963c-mzl728,   -1 -1 -1 100 10 80 40 150 10 2909"
    })
    void tablesHoldTheDatasheetsValuesWithTheirSources(String name, String values) {
        TimingTable table = TimingTables.builtIn(name);
        String found = Stream.of(
                        Rule.ENABLE_CYCLE,
                        Rule.ENABLE_HIGH,
                        Rule.ENABLE_LOW,
                        Rule.ADDRESS_SETUP,
                        Rule.ADDRESS_HOLD,
                        Rule.DATA_SETUP,
                        Rule.DATA_HOLD,
                        Rule.READ_DELAY,
                        Rule.READ_HOLD)
                .map(rule -> nanos(table, rule, Condition.WRITE) + " ")
                .collect(joining());
        assertThat(found + nanos(table, Rule.BUSY, Condition.CLEAR)).isEqualTo(values);
        assertThat(table.limits())
                .allSatisfy(limit ->
                        assertThat(List.of(limit.symbol(), limit.source())).doesNotContain(""));
    }

    @Test
    void aSlowerClockStretchesOnlyExecutionTimes() {
        TimingTable slow =
                TimingTables.builtIn("hd44780u-5v").adjusted(190e3, Map.of(Rule.DATA_HOLD.label(), Severity.OFF));
        assertThat(nanos(slow, Rule.BUSY, Condition.HOME)).isEqualTo(2_160_000);
        assertThat(nanos(slow, Rule.ENABLE_HIGH, Condition.READ)).isEqualTo(230);
        assertThat(slow.limit(Rule.DATA_HOLD, Condition.ALWAYS).orElseThrow().severity())
                .isEqualTo(Severity.OFF);
    }

    @ParameterizedTest
    @CsvSource({
        "hd44780-zx,5,0.6,2.2",
        "hd44780u-3v,3,0.55,2.1",
        "ks0108-zx19264a,5,0.8,2",
        "st7920-12864zwl,5,0.6,3.5",
        "t6963c-mzl728,5,0.8,2.8"
    })
    void inputLevelsFollowTheSupply(String name, double supply, double low, double high) {
        TimingTable table = TimingTables.builtIn(name);
        assertThat(table.level(false, Condition.ALWAYS).orElseThrow().at(supply))
                .isCloseTo(low, within(1e-9));
        assertThat(table.level(true, Condition.ALWAYS).orElseThrow().at(supply)).isCloseTo(high, within(1e-9));
    }

    /** A file of format 1 as a user may keep it. It must open in every later release. */
    @Test
    void formatOneOpensAfterASpreadsheetHasSavedIt() {
        TimingTable table = TableReader.read("mine", """
                My panel;;;;;;
                Unit;Rule;Value;When;Symbol;Severity;Source
                ;format;1;;;;
                ;controller;HD44780;;;;"bench; measured"
                kHz;clock;250;;;;
                ;;;;;;
                ms;busy;1,64;clear;tEXEC;Warning;manual
                clocks;busy;10;;tEXEC;;manual
                ns;data-setup;195;;Tdsw;off;"two
                lines"
                """);
        assertThat(table.controller()).isEqualTo("hd44780");
        assertThat(table.limits())
                .containsExactly(
                        new Limit(Rule.BUSY, Condition.CLEAR, "tEXEC", 1_640_000_000, true, Severity.WARNING, "manual"),
                        new Limit(Rule.BUSY, Condition.ALWAYS, "tEXEC", 40_000_000, true, Severity.ERROR, "manual"),
                        new Limit(
                                Rule.DATA_SETUP, Condition.ALWAYS, "Tdsw", 195_000, false, Severity.OFF, "two lines"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data-setup, | data-stup,   | line 9: 'data-stup' is not a rule
            ,195,ns     | ,soon,ns     | line 9: 'soon' is not a usable value
            ,195,ns     | ,195,furlong | line 9: 'furlong' is not a unit
            ,195,ns     | ,"1,950",ns  | decimals or thousands
            data-setup, | data-hold,   | line 10: a second row for data-hold
            data-setup, | data-setup,clear | has no case 'clear'
            format,,,4  | format,,,5   | formats 1 to 4 only
        V above VDD | V below VDD  | not a unit of input-max
        2.7,V       | 2.7,V above VDD | not a unit of supply-min
        supply-min, | supply-min,read | supply-min has no case 'read'
        supply-min, | supply-max,  | a second row for supply-max
            0.55,V      | 0.55,A       | not a unit of an input level
            supply,     | #supply,     | no 'supply' row
            clock,      | #clock,      | no 'clock' row
            """)
    void mistakesNameTheirLine(String original, String edited, String message) {
        assertThatThrownBy(() -> TableReader.read("mine", TABLE.replace(original, edited)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** A file of format 2 as a user may keep it. None of the later cases applies to it. */
    @Test
    void formatTwoKeepsItsMeaning() {
        TimingTable table = TableReader.read("mine", """
        rule,when,value,unit
        format,,2,
        controller,,st7789,
        clock,,none,
        clock-cycle,,66,ns
        read-delay,,340,ns
        reset-width,,10,us
        supply,,3.3,V
        input-high,,0.7,VDD
        """);
        assertThat(nanos(table, Rule.CLOCK_CYCLE, Condition.READ)).isEqualTo(66);
        assertThat(nanos(table, Rule.READ_DELAY, Condition.RAM_READ)).isEqualTo(340);
        assertThat(table.limitOnly(Rule.CLOCK_CYCLE, Condition.RISING)).isEmpty();
        assertThat(table.limitOnly(Rule.RESET_WIDTH, Condition.IGNORED)).isEmpty();
    }

    /** A file of format 3 as a user may keep it. */
    @Test
    void formatThreeHasCasesForReadsAndForTheCyclesEdge() {
        TimingTable table = TableReader.read("mine", """
        rule,when,value,unit,severity
        format,,3,
        controller,,st7789,
        clock,,none,
        clock-cycle,rising,66,ns
        clock-cycle,read,150,ns
        select-idle,,40,ns
        select-hold,write-strobe,10,ns
        reset-width,ignored,5,us,off
        """);
        assertThat(nanos(table, Rule.CLOCK_CYCLE, Condition.ALWAYS)).isEqualTo(66);
        assertThat(nanos(table, Rule.CLOCK_CYCLE, Condition.READ)).isEqualTo(150);
        assertThat(nanos(table, Rule.SELECT_HOLD, Condition.ALWAYS)).isEqualTo(-1);
        assertThat(table.ratings()).isEmpty();
        assertThat(nanos(
                        Judge.tracing(table, (limit, from, to, pins) -> {}).table(),
                        Rule.RESET_WIDTH,
                        Condition.IGNORED))
                .isEqualTo(5000);
    }

    @ParameterizedTest
    @CsvSource({"st7032-3v,300", "st7032-5v,150"})
    void theSt7032BoundsItsOutputHoldAndTheEdgesOfItsStrobesAlone(String name, long hold) {
        TimingTable table = TimingTables.builtIn(name);
        assertThat(nanos(table, Rule.READ_HOLD, Condition.ENABLE)).isEqualTo(hold);
        for (Rule slope : List.of(Rule.RISE_TIME, Rule.FALL_TIME)) {
            assertThat(nanos(table, slope, Condition.ENABLE)).isEqualTo(20);
            assertThat(nanos(table, slope, Condition.CLOCK)).isEqualTo(20);
            assertThat(nanos(table, slope, Condition.SERIAL)).isEqualTo(-1);
        }
    }

    /** A file of format 4 as a user may keep it. */
    @Test
    void formatFourHasRatings() {
        TimingTable table = TableReader.read("mine", """
        rule;when;value;unit;severity;source
        format;;4;
        controller;;ks0108;
        clock;;none;
        input-max;;5,5;V;warning;bench
        Supply-Min;Module;4,5;v
        supply-min;;2,7;V
        """);
        assertThat(table.rating(Rating.Kind.INPUT_MAX))
                .contains(new Rating(Rating.Kind.INPUT_MAX, false, 5.5, 0, Severity.WARNING, "bench"));
        assertThat(ratingsAtThreeVolts(table)).isEqualTo("5.5 4.5 -");
        assertThat(ratingsAtThreeVolts(table.forAnyModule())).isEqualTo("5.5 2.7 -");
    }

    private static String ratingsAtThreeVolts(TimingTable table) {
        return Stream.of(Rating.Kind.values())
                .map(kind -> table.rating(kind)
                        .map(rating -> String.valueOf(rating.at(3)))
                        .orElse("-"))
                .collect(joining(" "));
    }

    /** The highest input, and the least and the most supply: for the manual's module, then for any. */
    @ParameterizedTest
    @CsvSource({
        "hd44780-zx,      3.0 2.7 5.5,  3.0 2.7 5.5",
        "hd44780u-5v,     3.3 2.7 5.5,  3.3 2.7 5.5",
        "ks0108-zx19264a, 3.3 4.5 5.5,  3.3 - 5.5",
        "ks0108-19264a,   3.3 4.5 5.5,  3.3 - 5.5",
        "st7920-12864zwl, 3.3 3.1 5.2,  3.3 2.7 5.5",
        "t6963c-mzl728,   3.3 4.5 5.5,  3.3 - 5.5",
        "st7032-3v,       3.3 2.7 5.5,  3.3 2.7 5.5",
        "ssd1306,         3.3 1.65 -,   3.3 1.65 -",
        "pcd8544,         3.5 2.7 -,    3.5 2.7 -"
    })
    void tablesHoldTheRatings(String name, String ofModule, String ofChip) {
        TimingTable table = TimingTables.builtIn(name);
        assertThat(ratingsAtThreeVolts(table)).isEqualTo(ofModule);
        assertThat(ratingsAtThreeVolts(table.forAnyModule())).isEqualTo(ofChip);
        assertThat(table.ratings()).extracting(Rating::source).doesNotContain("");
    }

    @ParameterizedTest
    @CsvSource({"st7567,3.3,0.99,2.31", "st7565,3.3,0.66,2.64"})
    void theSt7567HasItsOwnInputLevels(String name, double supply, double low, double high) {
        inputLevelsFollowTheSupply(name, supply, low, high);
    }
}
