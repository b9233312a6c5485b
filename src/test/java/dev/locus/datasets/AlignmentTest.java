package dev.locus.datasets;

import static dev.locus.datasets.FileTableTest.lines;
import static dev.locus.datasets.MemoryReservation.UNLIMITED;
import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.geometry.Points;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    private static final Dataset FITTED =
            read("x,plan,stars¶1,a,1¶2,b,2", options().categoricalColumns("plan,stars"));
    private static final String NEW_ROWS = "stars,PLAN,x,y¶2.0,new,5,0¶1, b,6,0";

    @Test
    void newRowsMayComeWithCategoriesOrWithKeptColumns() {
        Dataset categorical = aligned(read(NEW_ROWS, options().categoricalColumns("plan,stars")));
        Dataset kept = aligned(read(NEW_ROWS, options().keepColumns("*")));

        for (Dataset dataset : new Dataset[] {categorical, kept}) {
            assertThat(dataset.columns()).isEqualTo(FITTED.columns());
            assertThat(dataset.categories()).isEqualTo(FITTED.categories());
            assertThat(dataset.points().values()).containsExactly(numbers("5 0 0 0 1 6 0 1 1 0"));
        }
        assertThat(lines(categorical)).containsExactly("stars|PLAN|x", "2.0|new|5", "1|b|6");
        assertThat(lines(kept)).containsExactly("stars|PLAN|x|y", "2.0|new|5|0", "1| b|6|0");
    }

    @Test
    void theFittedRowsAreNotCopied() {
        assertThat(aligned(FITTED).points()).isSameAs(FITTED.points());
    }

    @Test
    void centresServeAsRows() {
        double[] center = {1.5, 0.5, 0.5, 0, 1};

        assertThat(aligned(Dataset.of(Points.of(center, 5))).points().values()).containsExactly(center);
        assertThat(aligned(read("stars=2,x,plan=a,plan=b,stars=1¶1,1.5,0.5,0.5,0"))
                        .points()
                        .values())
                .containsExactly(center);
    }

    @Test
    void aColumnThatWasNotKeptIsAskedFor() {
        assertThatThrownBy(() -> aligned(read(NEW_ROWS)))
                .hasMessageContaining("\"plan\" as a category")
                .hasMessageContaining("keepColumns or categoricalColumns");
        assertThatThrownBy(() -> aligned(read(NEW_ROWS, options().categoricalColumns("plan"))))
                .hasMessageContaining("\"stars\" as a category");
    }

    @Test
    void aModelWithoutCategoriesIgnoresThem() {
        Dataset plain = FITTED.alignedTo(List.of("column1"), UNLIMITED);

        assertThat(plain.points().values()).containsExactly(1, 2);
        assertThat(plain.categories()).isEmpty();
    }

    @Test
    void columnsWithoutNamesKeepTheirBinaryCells() {
        Dataset fitted = read(Writers.npy(2, 1, 7, 2, 8), options().categoricalColumns("2"));
        var account = new Account(Long.MAX_VALUE);

        Dataset rows = read(Writers.npy(2, 3, 8, 4, 9), options().keepColumns("*"))
                .alignedTo(fitted.columns(), fitted.categories(), account);

        assertThat(rows.points().values()).containsExactly(3, 0, 1, 4, 0, 0);
        assertThat(lines(rows)).containsExactly("column1|column2", "3|8", "4|9");
        assertThat(account.held()).isEqualTo(8 * (6 + 2));
    }

    @Test
    void aGeographicViewKeepsTheKeptColumnsAsTheyWere() {
        Dataset places = read("size,lon,lat¶1,350,10¶2,20,¶3,30,40").geographic(UNLIMITED);
        Dataset kept =
                read("size,lon,lat¶1.0,350,10", options().keepColumns("size")).geographic(UNLIMITED);

        assertThat(places.points().values()).containsExactly(10, -10, 40, 30);
        assertThat(lines(places)).containsExactly("lon|lat", "350|10", "20|", "30|40");
        assertThat(lines(kept)).containsExactly("size|lon|lat", "1.0|350|10");
        assertThat(kept.table().columns().get(0).role()).isEqualTo(FileTable.Role.KEPT);
        assertThatThrownBy(() -> FITTED.geographic(UNLIMITED)).hasMessageContaining("categoricalColumns");
    }

    private static Dataset aligned(Dataset rows) {
        return rows.alignedTo(FITTED.columns(), FITTED.categories(), UNLIMITED);
    }
}
