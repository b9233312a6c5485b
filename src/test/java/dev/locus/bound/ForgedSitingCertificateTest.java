package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The script in examples, against siting proofs written by hand. Each starts from rows at 0, 2, 4 and 10 on a line. Two
 * medians cost 4, and duals of 2, 2, 2 and 2 with the price 2 prove that no two cost less. A case is a list of edits.
 */
class ForgedSitingCertificateTest {
    private static final String JOB = """
            {'request': {'algorithm': '$algorithm', 'k': $k, 'facilityCost': $facilityCost, 'centersOnRows': $onRows,
                         'capacity': $capacity, 'minLoad': $minLoad, 'maxDistance': $radius, 'scaling': 'none',
                         'geometry': '$geometry'},
             'result': {'centers': $centers, 'sites': $sites, 'columns': $columns, 'cost': $cost$resultField,
                        'bound': {'lowerBound': $bound, 'method': '$method'}}}""";

    private static final String LINE = """
            header=x,w,q rows=0/2/4/10 columns=['x'] algorithm=kmedian k=2 facilityCost=null onRows=false capacity=null
            minLoad=null radius=null geometry=euclidean centers=[[2],[10]] sites=null labels=[0,0,0,1] cost=4 bound=4
            method=dual price=2 duals=[2,2,2,2] resultField= candidates= fixed= weights= loads= file= labelled=--labels=labels.json""";

    /** Words that stand for several edits. Each is a true proof. POOR leaves room for a false bound. */
    private static final Map<String, String> VARIANTS = Map.ofEntries(
            Map.entry("POOR", "centers=[[0],[10]] cost=6"),
            Map.entry("ROWS", "onRows=true sites=[1,3]"),
            Map.entry("PRICED", "algorithm=facility-location facilityCost=2 cost=8 bound=8"),
            Map.entry("FIXED", "fixed=10 centers=[[10],[2]] labels=[1,1,1,0]"),
            Map.entry(
                    "PAIRS",
                    "capacity=2 centers=[[0],[4]] labels=[0,0,1,1] cost=8 bound=7.98 duals=[8,6,6,12] price=12.01"),
            Map.entry("FLOOR", "PAIRS capacity=null minLoad=2 duals=[2,0,0,6] price=0.01"),
            Map.entry(
                    "REACH", "k=1 radius=5 centers=[[5]] labels=[0,0,0,0] cost=14 bound=14 duals=[25,3,1,25] price=40"),
            Map.entry(
                    "SITES",
                    "candidates=2,1,,no/10,3,,no/0,1,,no/,1,,no sites=[0,1] cost=8 bound=7 duals=[1,1,2,3] price=0"
                            + " file=--candidates=sites.csv"),
            Map.entry(
                    "WHOLE",
                    "ROWS rows=0,1,2/1,1,2 loads=q capacity=3 algorithm=facility-location facilityCost=5"
                            + " centers=[[0],[1]] sites=[0,1] labels=[0,1] cost=10 bound=10 duals=[5,5] price=0"),
            Map.entry(
                    "GLOBE",
                    "geometry=geographic header=x,y columns=['x','y'] rows=0,0/0,90 k=1 centers=[[0,45]] labels=[0,0]"
                            + " cost=10007.557221 bound=10007 duals=[12000,12000] price=13993"),
            Map.entry(
                    "WIDE",
                    "header=a,b,c,d,e columns=['a','b','c','d','e'] rows=0,0,0,0,0/2,2,2,2,1 k=1 labels=[0,0]"
                            + " centers=[[0,0,0,0,0]] cost=4.1231056256 bound=4 duals=[4,4] price=4"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            resultField=,'sse':8,'distanceCost':4,'openingCost':0 | 4
            POOR labelled= | 4
            ROWS | 4
            ROWS duals=[0,-1,0,0] price=-1 bound=0 | 0
            PRICED | 8
            FIXED | 4
            PAIRS | 7.98
            FLOOR | 7.98
            REACH | 14
            SITES | 7
            WHOLE | 10
            GLOBE | 10007
            WIDE | 4
            """)
    void acceptsATrueProofAndPrintsNoMoreThanItProves(String edits, double bound) throws IOException {
        assertThat(CheckScript.boundOf(check(edits))).isBetween(bound * (1 - 2e-7), bound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # A price that is too low
            POOR price=1.9999 bound=4.0002 | gains more than the price
            POOR duals=[1e12,1e12,1e12,1e12] price=1999999999997 bound=6 | gains more than the price
            POOR ROWS sites=[0,3] price=1 bound=6 | the duals prove
            PAIRS price=11.9999 | gains more than the price
            FLOOR price=-0.0001 | gains more than the price
            REACH price=39.999 | gains more than the price
            GLOBE price=13992 | gains more than the price
            WIDE price=3.99 | gains more than the price
            price=NaN | price must hold finite numbers
            # Duals that are too high, or give less than is claimed
            POOR bound=4.0001 | the duals give
            PRICED POOR cost=10 duals=[3,2,3,2] price=4 bound=10 | above the facility cost
            PRICED POOR cost=10 duals=[3,2,3,2] bound=10 | gains more than the price
            FIXED centers=[[10],[0]] cost=6 bound=6 | the duals give
            SITES duals=[2,0,2,9] bound=8.5 | the duals prove
            WHOLE duals=[6,6] bound=10.5 | the duals prove
            POOR rows=0,1/2,1/4,1/10,1/2,0 weights=w radius=9 labels=[0,0,0,1,0] duals=[2,2,2,2,2] bound=6 | gains more than the price
            rows=0/2/4/10/n labels=[0,0,0,1,-1] duals=[2,2,2,2,1] | a row with a missing value has a dual
            # The proof of a harder problem than the one that was asked
            PAIRS capacity=3 | gains more than the price
            FLOOR minLoad=1 | gains more than the price
            REACH radius=6 | gains more than the price
            WHOLE capacity=4 | the duals prove
            WHOLE rows=0,1,2/1,1,0 | the duals prove
            SITES candidates=2,1,,no/10,3,,no/10,0,,no | the duals prove
            algorithm=choose-k capacity=3 | is no algorithm for siting
            method=subspaces | has no certificate
            # A solution that breaks a constraint
            k=1 | 2 centres, but the request allows 1
            SITES k=3 | 2 centres, but the request asks for 3
            FLOOR k=3 minLoad=1 | 2 centres, but the request asks for 3
            FIXED centers=[[9],[2]] | a fixed centre is missing or has moved
            SITES candidates=2,1,,no/10,3,,no/0,1,,yes | a fixed centre is missing or has moved
            capacity=2.9999 | centre 0 has the load 3.0, above its capacity
            SITES candidates=2,1,2,no/10,3,,no | centre 0 has the load 3.0, above its capacity
            rows=0,1,1/2,1,1/4,1,1/10,0,4 weights=w loads=q capacity=3 | centre 1 has the load 4.0, above its capacity
            minLoad=1.0001 | centre 1 has the load 1.0, below minLoad
            radius=1.9999 | row 1 is farther from its centre than maxDistance
            rows=0,1/2,1/4,1/10,1/20,0 weights=w radius=9 labels=[0,0,0,1,1] | row 5 is farther
            GLOBE radius=5000 | row 1 is farther
            GLOBE centers=[[0,405]] | off the sphere
            ROWS centers=[[2.5],[10]] | a centre is not on its site
            ROWS centers=[[2],[2]] sites=[1,1] | a site is used twice
            ROWS sites=[1,-1] | a site that cannot take one
            ROWS sites=[1] | sites must name the site of each centre
            SITES sites=[0,3] | a site that cannot take one
            SITES onRows=true candidates=2,1,,no/2,1,,no centers=[[2],[2]] | no row of its own
            # Wrong labels and figures
            labels=[0,0,1,1] | cost is 8, not 4
            labels=[0,0,0] | 4 rows, but 3 labels
            labels=[0,0,0,-1] | row 4 cannot have the label -1
            labels=[0,0,0,2] | row 4 cannot have the label 2
            PAIRS centers=[[2],[10]] cost=4 | cost is 8, not 4
            SITES cost=4 | cost is 8, not 4
            GLOBE cost=9752.3 | not 9752.3
            resultField=,'distanceCost':3 | distanceCost is 4, not 3
            resultField=,'sse':4 | sse is 8, not 4
            # Something that the job does not echo is left out
            PAIRS labelled= | give its --labels
            sites=[0,1] | give its --candidates
            SITES algorithm=facility-location candidates=2,1,,no/10,,,no | not every candidate has a cost
            """)
    void refusesAForgery(String edits, String complaint) throws IOException {
        CheckScript.assertRefused(check(edits), complaint);
    }

    private Command.Outcome check(String edits) throws IOException {
        var proof = new HandWrittenProof(LINE + " " + edits, VARIANTS);
        String options =
                proof.fill("$labelled $file --fixed-centers=$fixed --weight-column=$weights --load-column=$loads"
                        + " --cost-column=f --capacity-column=u --open-column=o");
        return new CheckScript(folder)
                .with("labels.json", proof.fill("{'labels': $labels}"))
                .with("sites.csv", proof.fill("x,f,u,o/$candidates"))
                .run(
                        proof.fill("$header/$rows"),
                        proof.fill(JOB),
                        proof.fill("{'price': $price, 'duals': $duals}"),
                        options.strip().replaceAll(" +", " "));
    }
}
