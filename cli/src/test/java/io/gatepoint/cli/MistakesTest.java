package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  private static final String DEMAND = "x,y,weight\n1,2,1\n8,1,2\n4,7,1\n";
  private static final List<String> SOUND =
      List.of(
          ("solve - --line 0,5,1,5 --left l1,factor=2 --right l2 --crossing 4,5 --routing direct"
                  + " --current 1.5,-2 --weight weight --decimal point --encoding UTF-8"
                  + " --set gatepoint.threads=1")
              .split(" "));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          demand.csv                                   | 'demand.csv' is not a command. Start with one of solve
          solve                                        | DEMAND
          solve none.csv                               | There is no file none.csv
          solve ..                                     | is a directory
          solve - --wieght w                           | Unknown option '--wieght' for solve. Did you mean --weight?
          solve - --weight pallets                     | no column 'pallets'; check --weight. Its columns are 'x', 'y', 'weight'
          solve - --line 0,0,2                         | --line needs a norm for each side
          solve - --line 0,0,2 --left l1 --right l2    | --line is '0,0,2'; give 4 numbers
          solve - --line 0, 0, 2, 1                    | Write lists without spaces
          solve - --line 1,1,1,1 --left l1 --right l2  | --line: Both points of the line are (1, 1)
          solve - --left l1 --right l2                 | --left and --right need a line
          solve - --norm manhattan                     | --norm: Unknown norm 'manhattan'
          solve - --norm l0.5                          | --norm: A norm's exponent is 0.5
          solve - --norm l1 --norm l2                  | only once
          solve - --routing fast                       | give direct or shortest
          solve - --crossing 1,1                       | --crossing needs the barrier
          solve - --line 0,5,1,5 --crossing 4,6        | Crossing 1 at (4, 6) is 1.0 off
          solve - --zone A=l1                          | add --zones FILE
          solve - --zones ../examples/trips.csv        | does not start as GeoJSON does
          solve - --strategy fastest                   | fastest
          solve - --set threads                        | KEY=VALUE
          solve - --config none.properties             | none.properties
          solve - --lon x --y y                        | give one kind of coordinates
          solve - --map out.png                        | ends in .html, .svg or .geojson
          solve - --map none/out.svg                   | a directory that exists
          solve - --avoid ../examples/town.geojson --map ../examples/town.geojson | would overwrite the input
          solve - --current 9                          | --current is '9'
          cost -                                       | --at
          cost - --at NaN,1                            | --at is 'NaN,1'
          cost - --geographic --at 37.8,-122.4         | look swapped
          route --geographic --from 37.8,-122.4 --to 0,0 | '--from'
          calibrate -                                  | name two columns each with --from
          calibrate - --unit yards                     | give km or mi or m
          """)
  void aMistakeGetsStatusTwoAndALineOrTwoThatNameIt(String commandLine, String message) {
    Run run = Run.withInput(DEMAND, commandLine.split(" "));
    assertRefusal(run);
    assertThat(run.err()).contains(message);
  }

  @Test
  void noArgumentsShowTheUsage() {
    Run run = Run.withInput("");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: gatepoint", "solve");
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.oneOf(
        Arbitraries.of(
            "", ",", "=", "-", ".", " ", "e9", "e99", "e999", "e-400", "NaN", "%s", "\n"),
        Arbitraries.strings().ofMaxLength(3));
  }

  @Property(seed = "1", tries = 200)
  void aDamagedOptionValueGetsAnAnswerOrARefusal(
      @ForAll @IntRange(min = 1, max = 10) int option,
      @ForAll @IntRange(max = 20) int place,
      @ForAll("scraps") String scrap) {
    List<String> args = new ArrayList<>(SOUND);
    StringBuilder value = new StringBuilder(args.get(2 * option + 1));
    int start = place % (value.length() + 1);
    args.set(2 * option + 1, value.replace(start, start + place % 2, scrap).toString());
    Run run = Run.withInput(DEMAND, args.toArray(String[]::new));
    if (run.status() == 0) {
      assertThat(run.answer()).contains("Cost").doesNotContain("NaN", "Infinity");
    } else {
      assertRefusal(run);
    }
  }

  private static void assertRefusal(Run run) {
    assertThat(run.err()).startsWith("gatepoint: ").doesNotContain("Exception");
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}
