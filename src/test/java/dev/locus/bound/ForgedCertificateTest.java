package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The script in examples, against proofs written by hand. Each starts from the corners of a square of side 2. One centre
 * in its middle costs 8, and duals of 4 with the price 8 prove that none costs less. A case is a list of edits to that.
 */
class ForgedCertificateTest {
    private static final String JOB = """
            {'request': {'algorithm': '$algorithm', 'k': $k, 'kMin': $kMin, 'kMax': $kMax, 'facilityCost': $facilityCost,
                         'epsilon': $epsilon, 'scaling': '$scaling', 'geometry': '$geometry'},
             'result': {'centers': $centers, 'columns': $columns, 'cost': $cost$resultField,
                        'bound': {'lowerBound': $bound, 'ratio': $ratio, 'proven': $proven, 'method': '$method'}}}""";
    private static final String CERTIFICATE = "{'price': $price, 'duals': $duals$certificateField}";

    private static final String SQUARE = """
            rows=0,0/2,0/0,2/2,2 algorithm=kmeans k=1 kMin=1 kMax=2 facilityCost=8 epsilon=0.05 scaling=none
            geometry=euclidean centers=[[1,1]] columns=['x','y'] cost=8 bound=8 ratio=null proven=true method=dual price=8
            duals=[4,4,4,4] resultField= certificateField= fixed= weighted=""";

    /** Words that stand for several edits. The optimum is 16 for PRICED, 16 / 3 for FIXED, and 0 for RAY and POLE. */
    private static final Map<String, String> VARIANTS = Map.of(
            "PRICED", "algorithm=sos-fl cost=16 bound=16",
            "FIXED", "k=2 fixed=0,0 centers=[[0,0],[2,1]] cost=6 duals=[0,4,4,4] price=6.67 bound=5.33 proven=false",
            "TWO", "centers=[[0,1],[2,1]] cost=4",
            "FAR", "centers=[[10,10]] cost=656",
            "HUGE", "duals=[1e12,1e12,1e12,1e12]",
            "RAY", "geometry=cosine rows=3,4/6,8 centers=[[0.6,0.8]] cost=0 bound=0 duals=[0,0] price=0",
            "POLE", "geometry=geographic rows=90,0/90,10 centers=[[90,0]] cost=0 bound=0 duals=[0,0] price=0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ratio=1 resultField=,'sse':8,'openingCost':0 certificateField=,'lowerBound':8 | 8
            PRICED | 16
            FIXED | 5.33
            RAY | 0
            RAY centers=[[6,8]] | 0
            POLE | 0
            FAR proven=false ratio=82 | 8
            TWO algorithm=bicriteria-kmeans epsilon=1 ratio=0.5 | 8
            algorithm=choose-k | 8
            duals=[4,4,4,-1] bound=3 proven=false | 3
            rows=0,0,1/2,0,1/0,2,1/2,2,1/9,9,0/,1,1 weighted=w duals=[4,4,4,4,1e30,0] | 8
            rows=1e16,0/10000000000000002,0/1e16,2/10000000000000002,2 centers=[[1e16,1]] cost=12 proven=false | 8
            """)
    void acceptsATrueProofAndPrintsNoMoreThanItProves(String edits, double bound) throws IOException {
        assertThat(CheckScript.boundOf(check(edits))).isBetween(bound * (1 - 2e-7), bound);
    }

    @Test
    void paysForItsToleranceWithTheBoundThatItPrints() throws IOException {
        Command.Outcome outcome = check("FAR proven=false price=7.999999999 bound=8.000000001");
        assertThat(outcome.output()).startsWith("""
                Valid: no solution costs less than 7.9999999. This one costs 656, at most 82.0001 times the optimum.
                The problem checked is kmeans with k = 1 and 0 fixed centres, on 4 rows of ["x", "y"]""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # A price that is too low, in the open or under duals so large that a relative tolerance would hide it
            price=7.9999 | gains more than the price
            price=0 | gains more than the price
            FAR HUGE price=3999999999344 bound=655 | gains more than the price
            FAR HUGE price=3999999999991.99 bound=8.009 proven=false | gains more than the price
            FAR duals=[1e18,1e18,1e18,1e18] price=3999999999999999488 bound=512 proven=false | gains more than the price
            FAR rows=0,0/2e-100,0/0,2e-100/2e-100,2e-100 cost=800 duals=[4e-200,4e-200,4e-200,4e-200] price=7e-200 bound=9e-200 proven=false | gains more than the price
            # The only place that gains too much lies between two neighbouring doubles
            rows=1e16,0/10000000000000002,0/1e16,2/10000000000000002,2 centers=[[1e16,1]] cost=12 price=6 bound=10 proven=false | gains more than the price
            # Duals so large beside the optimum of 5e-17 that the rounding of the rows is worth more than the claim
            RAY rows=1,0/1,1e-8 centers=[[1,-1e-7]] cost=2.21e-14 duals=[0.01,0.01] price=0.0199999999999995 bound=4e-16 proven=false | after rounding the duals prove 0
            # Sums that round, overflow or underflow
            FAR duals=[1e18,100,100,100] price=1e18 bound=256 proven=false | gains more than the price
            FAR duals=[1e308,1e308,1e308,1e308] price=1e308 bound=655 | too large to compute with
            rows=0,0/2e-200,0/0,2e-200/2e-200,2e-200 centers=[[0,0]] cost=0 duals=[1e-300,0,0,0] price=0 bound=1e-300 | gains more than the price
            centers=[[1e200,1e200]] | too large to compute with
            # Values that are no amounts
            price=NaN | price must be finite
            price=Infinity | price must be finite
            price=-8 | price must be finite
            price='8' | price must be finite
            price=true | price must be finite
            duals=[4,4,4,NaN] | duals must hold finite numbers
            duals=[4,4,4,1e999] | duals must hold finite numbers
            duals=[4,4,4,-Infinity] | duals must hold finite numbers
            duals=[4,4,4,null] | duals must hold finite numbers
            duals=[[4],[4],[4],[4]] | duals must hold finite numbers
            duals=4 | cannot be read
            bound=NaN | lowerBound must be finite
            bound=-1 | lowerBound must be finite
            cost=NaN | cost must be finite
            cost=Infinity | cost must be finite
            centers=[[1,NaN]] | centres must hold finite numbers
            k=0 | k must be a positive whole number
            k=-1 | k must be a positive whole number
            k=1.5 | k must be a positive whole number
            epsilon=Infinity | epsilon must be finite
            PRICED facilityCost=-8 | facilityCost must be finite
            rows=0,0,1/2,0,1/0,2,1/2,2,-1 weighted=w | a weight is negative
            certificateField=,'price':9 | gives a field twice
            # Wrong lengths
            duals=[4,4,4] | 4 rows, but 3 duals
            duals=[4,4,4,4,4] | 4 rows, but 5 duals
            centers=[[1],[1]] | must have 2 values
            centers=[] | there are no centres
            columns=['x','x'] | each of its columns once
            columns=['x','z'] | with the columns
            rows=0,0/2,0/0,2/2,2/,1 duals=[4,4,4,4,4] | a row with a missing value has a dual
            # Another problem than the one that was asked
            algorithm=kmedians | is unknown
            geometry=manhattan | is unknown
            scaling=whiten | is unknown
            method=exact | has no certificate
            TWO | 2 centres, but the request allows 1
            TWO algorithm=bicriteria-kmeans epsilon=0.99 | 2 centres, but the request allows 1
            TWO algorithm=choose-k kMax=1 | 2 centres, but the request allows 1
            TWO algorithm=choose-k | the duals give 0.0, not 8.0
            algorithm=choose-k kMin=2 | the duals give 0.0, not 8.0
            k=2 | the duals give 0.0, not 8.0
            cost=16 bound=16 | cost is 8, not 16
            PRICED duals=[5,5,5,5] price=12 bound=20 | above the facility cost
            PRICED duals=[5,5,5,5] bound=20 | gains more than the price
            PRICED HUGE facilityCost=3999999999000 price=3999999999000 cost=3999999999008 bound=4e12 | above the cost of the job's own centres
            FIXED duals=[4,4,4,4] price=8 bound=8 proven=true | above the squared distance to a fixed centre
            FIXED centers=[[0,1],[2,1]] cost=4 | a fixed centre is missing or has moved
            FIXED centers=[[1,1]] cost=8 | a fixed centre is missing or has moved
            FIXED k=3 fixed=0,0;0,0 | a fixed centre is missing or has moved
            FIXED fixed=0,0,2,1 | must have 2 values
            FIXED algorithm=bicriteria-kmeans k=1 epsilon=1 fixed=0,0;2,1 | more fixed centres than k
            RAY centers=[[0.3,0.4]] | off the sphere
            RAY centers=[[0,0]] | off the sphere
            POLE centers=[[450,0]] | off the sphere
            POLE centers=[[90,0,6371]] | must have 2 values
            # Wrong figures
            cost=7.9999 | cost is 8, not 7.9999
            cost=8.0001 | cost is 8, not 8.0001
            PRICED cost=8 | cost is 16, not 8
            resultField=,'sse':7 | sse is 8, not 7
            resultField=,'openingCost':1 | openingCost is 0, not 1
            RAY cost=1e-20 proven=false | not 1e-20
            RAY bound=1e-40 | the duals give 0.0
            bound=8.0001 | the duals give 8.0, not 8.0001
            certificateField=,'lowerBound':9 | differ in lowerBound
            ratio=0.99 | ratio is not
            bound=0 proven=false ratio=1 | ratio is not
            FAR ratio=1.01 proven=false | ratio is not
            FAR | proven must be false
            proven=false | proven must be true
            proven='yes' | proven must be true
            """)
    void refusesAForgery(String edits, String complaint) throws IOException {
        CheckScript.assertRefused(check(edits), complaint);
    }

    private Command.Outcome check(String edits) throws IOException {
        var proof = new HandWrittenProof(SQUARE + " " + edits, VARIANTS);
        String options = proof.fill("--fixed-centers=$fixed --weight-column=$weighted");
        return new CheckScript(folder)
                .run(proof.fill("x,y,w/$rows"), proof.fill(JOB), proof.fill(CERTIFICATE), options);
    }
}
