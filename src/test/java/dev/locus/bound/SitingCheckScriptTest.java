package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The script in examples, against a real server's siting jobs. {@link ForgedSitingCertificateTest} has more false ones. */
class SitingCheckScriptTest {
    private static final int ROWS = 30;
    private static final String COLUMNS = "a,b,c,d,e,f";
    private static final String SITES =
            "--candidates=sites.csv --cost-column=rent --capacity-column=room --open-column=built";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # columns   | candidates | request
            a,b         | false | kmedian&k=4
            a           | false | kmedian&k=4&minLoad=12
            a,b         | false | kmedian&k=4&geometry=geographic&capacity=20&maxDistance=4500
            a,b         | false | kmedian&k=4&centersOnRows=true&fixedCenters=5,5&capacity=18&minLoad=10
            a,b         | true  | kmedian&k=5&geometry=geographic&fixedCenters=5,5
            a,b,c       | false | kmedian&k=3&geometry=cosine&scaling=standardize
            a,b,c,d,e,f | false | kmedian&k=4
            a,b,c,d,e,f | false | kmedian&k=4&scaling=standardize&capacity=20
            a,b,c,d,e,f | false | kmedian&k=10&centersOnRows=true&capacity=7
            a,b         | false | facility-location&facilityCost=9000&geometry=geographic&fixedCenters=5,5
            a,b         | false | facility-location&facilityCost=500&centersOnRows=true&maxDistance=25
            a,b,c       | true  | facility-location&facilityCost=80&minLoad=5
            a,b         | false | kmeans&k=4&capacity=17&minLoad=13
            a,b         | false | kmeans&k=3&geometry=geographic&maxDistance=4500
            a,b,c,d,e,f | true  | kmeans&k=5&scaling=standardize
            a,b         | false | sos-fl&facilityCost=4000&capacity=15&fixedCenters=5,5
            a,b,c,d,e,f | false | sos-fl&facilityCost=1&geometry=cosine&centersOnRows=true
            """)
    void acceptsATrueCertificateAndRefusesItWithAHigherBound(String columns, boolean candidates, String request)
            throws IOException {
        Client client = Server.shared().client();
        String query = "algorithm=" + request + "&columns=" + columns;
        String options = "--labels=labels.json --weight-column=weight --load-column=load";
        if (candidates) {
            String reading = "costColumn=rent&capacityColumn=room&openColumn=built&columns=" + columns;
            query += "&candidatesDatasetId=" + client.upload(reading, candidates());
            options += " " + SITES;
        }
        options += request.contains("fixedCenters") ? " --fixed-centers=5,5" : "";
        JsonNode job =
                client.solveFile(query + "&weightColumn=weight&loadColumn=load&certify=true&effort=fast", rows());
        var certificate =
                (ObjectNode) client.get(Client.pathOf(job) + "/certificate").expect(200);
        CheckScript script = new CheckScript(folder)
                .with("labels.json", client.get(Client.pathOf(job) + "/labels").text())
                .with("sites.csv", candidates());
        var bound = (ObjectNode) job.requiredAt("/result/bound");
        double claimed = bound.path("lowerBound").asDouble();

        double proven = CheckScript.boundOf(script.run(rows(), job.toString(), certificate.toString(), options));
        assertThat(proven).isPositive().isBetween(claimed * (1 - 2e-7), claimed);

        // The job's own solution shows that no duals prove this much.
        double tooHigh = 1.001 * job.at("/result/cost").asDouble();
        bound.removeAll().put("method", "dual").put("lowerBound", tooHigh);
        certificate.put("lowerBound", tooHigh);
        var duals = certificate.withArray("duals");
        duals.set(1, duals.get(1).asDouble() + 2 * (tooHigh - claimed));
        Command.Outcome forged = script.run(rows(), job.toString(), certificate.toString(), options);
        assertThat(forged.output()).containsPattern("^NOT VALID: .*(gains more than the price|the duals (give|prove))");
    }

    /** One row lacks its values, some weigh 0 and some have no load. */
    private static String rows() {
        var random = new SplittableRandom(1);
        var table = new StringBuilder(COLUMNS + ",weight,load\n");
        for (int row = 0; row < ROWS; row++) {
            table.append(row == 7 ? ",,,,,," : place(random));
            table.append(row % 6).append(',').append(row % 5).append('\n');
        }
        return table.toString();
    }

    /** One lacks its place, one is open, and some state no cost or no capacity. */
    private static String candidates() {
        var random = new SplittableRandom(2);
        var table = new StringBuilder(COLUMNS + ",rent,room,built\n");
        for (int site = 0; site < 14; site++) {
            table.append(site == 2 ? ",,,,,," : place(random));
            table.append(site % 4 == 0 ? "" : 3 * site).append(',');
            table.append(site % 5 == 0 ? "" : 8 + site).append(',');
            table.append(site == 3 ? "yes\n" : "no\n");
        }
        return table.toString();
    }

    private static String place(SplittableRandom random) {
        var values = new StringBuilder();
        random.ints(6, -400, 400).forEach(tenths -> values.append(tenths / 10.0).append(','));
        return values.toString();
    }
}
