package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.sections.Sections.assertClose;
import static org.rigel.sections.Sections.named;
import static org.rigel.sections.Sections.profile;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ipe 300|IPE300",
                "HE 260 B|HEB260",
                "he1000m|HEM1000",
                "НЕА\u00a0200|HEA200",
                "ІРЕ200|IPE200",
                "30Б1|30B1",
                "30ш2|30Sh2",
                "20К1|20K1",
                "6,5У|6.5U",
                "16аП|16aP",
                "L 100х6,5|L100x6.5",
                "L75×75×8|L75x8",
                "L63x5.0|L63x5",
                "SHS100x100x5|SHS100x5",
                "shs 123 x 4,50|SHS123x4.5",
                "RHS 200×100×8.0|RHS200x100x8",
                "СНS168,3x05|CHS168.3x5",
                "CHS100.05x10|CHS100.05x10"
            })
    void aNameMayBeWrittenInManyWays(String written, String name) {
        assertThat(named(written).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "IPE310",
                "IPE30",
                "IPE",
                "HE260",
                "L75x50x8",
                "L100x9",
                "SHS100x50x5",
                "SHS100",
                "RHS100x5",
                "CHS100x100x5",
                "CHS1e2x5",
                "SHS-100x5",
                "SHS1.2.3x5",
                "rolled-I"
            })
    void otherNamesAreUnknown(String name) {
        assertThat(Catalogue.find(name)).isEmpty();
    }

    @Test
    void everyEntryIsSoundAndFindsItself() {
        for (Family family : Catalogue.families()) {
            assertThat(Catalogue.family(family.name())).containsSame(family);
            for (boolean hot : List.of(false, true)) {
                assertThat(family.byArea(hot)).isNotEmpty().allSatisfy(entry -> {
                    Profile part = entry.profile(hot);
                    assertThat(named(entry.name())).isEqualTo(entry);
                    assertThat(named(entry.name()).profile(hot)).isEqualTo(part);
                    assertThat(part.shape()).isEqualTo(family.shape());
                    assertThat(part.properties().Iz())
                            .isLessThanOrEqualTo(part.properties().Iy());
                });
                assertThat(family.byArea(hot).stream()
                                .map(e -> Math.round(e.profile(hot).properties().A()))
                                .toList())
                        .isSorted();
            }
        }
    }

    @Test
    void sizesOfEqualAreaStayInTableOrder() {
        assertThat(Catalogue.family("rhs").orElseThrow().byArea(true))
                .containsSubsequence(named("RHS90x50x4"), named("RHS100x50x4"), named("RHS100x60x4"));
        assertThat(Catalogue.family("gost-l").orElseThrow().byArea(false))
                .startsWith(named("L20x3"), named("L25x3"), named("L20x4"));
    }

    @Test
    void aSmallUpnHasItsFlangeThicknessAtHalfItsWidth() {
        double shift = 0.08 * 8.5 / 2;
        String atMidOutstand = "channel h=200 b=75 tw=8.5 r=11.5 r2=6 slope=0.08 tf=" + (11.5 - shift);
        assertClose(
                profile("UPN200").properties().Iz(),
                profile(atMidOutstand).properties().Iz());
        assertThat(profile("UPN400")).isEqualTo(profile("channel h=400 b=110 tw=14 tf=18 r=18 r2=9 slope=0.05"));
    }

    @ParameterizedTest
    @CsvSource({
        "I18, true",
        "I20, false",
        "L140x10, true",
        "L140x12, false",
        "20U, true",
        "IPE80, true",
        "SHS99x3, true"
    })
    void sizesThatDstuMayHaveDroppedAreMarked(String name, boolean confirmed) {
        assertThat(named(name).confirmed()).isEqualTo(confirmed);
    }

    @ParameterizedTest
    @CsvSource({
        "IPE310, IPE300 IPE330 IPE270",
        "IEP300, IPE300 IPE330 IPE270",
        "HE200, HEA200 HEB200 HEM200",
        "L100x9, L100x10 L100x8 L90x9",
        "30Б3, 30B2 26B2 35B2"
    })
    void aSlipIsAnsweredWithTheNearestNames(String written, String names) {
        assertThat(Catalogue.nearest(written)).containsExactly(names.split(" "));
    }

    @Test
    void nothingIsSuggestedForWhatIsLikeNothing() {
        assertThat(List.of("", "timber", "W14x90", "9".repeat(5000)))
                .allSatisfy(name -> assertThat(Catalogue.nearest(name)).isEmpty());
    }

    @Test
    void aLookUpIsRememberedButNotForEver() {
        AtomicInteger lookUps = new AtomicInteger();
        Memo<Integer> memo = new Memo<>(name -> Optional.of(lookUps.incrementAndGet()));
        assertThat(memo.get("first")).isEqualTo(memo.get("first"));
        IntStream.range(0, Memo.CAPACITY).forEach(i -> memo.get("other" + i));
        assertThat(memo.get("first")).isNotEqualTo(Optional.of(1));
    }

    @Test
    void theNamesOfAShapeSpanItsFamilies() {
        assertThat(Catalogue.names(Shape.ROLLED_I)).contains("IPE300", "HEB200").doesNotContain("L140x10");
    }
}
