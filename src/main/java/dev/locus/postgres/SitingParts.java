package dev.locus.postgres;

import dev.locus.datasets.SitingValues;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.postgres.InputParts.Origin;
import dev.locus.solver.Candidates;
import java.util.List;

/** The stored layout of the inputs of siting. Each part is absent where there is nothing to store. */
final class SitingParts {
    /** A part of a dataset's content. */
    static final Part<SitingValues> SITING_VALUES =
            new Part<>("siting-values", SitingParts::writeValues, List.of(SitingParts::readValues));

    /** A part of a job, so that the job does not depend on the dataset that its candidates came from. */
    static final Part<CandidateSites> CANDIDATES = new Part<>(
            "candidates",
            SitingParts::writeCandidates,
            List.of(
                    in -> readCandidates(InputParts.readPoints(in), in),
                    in -> readCandidates(InputParts.readFloatPoints(in), in)),
            sites -> InputParts.versionOfRows(sites.values().points()));

    private SitingParts() {}

    private static void writeValues(PartWriter out, SitingValues values) {
        out.optional(values.loads(), PartWriter::float64s);
        out.optional(values.costs(), PartWriter::float64s);
        out.optional(values.capacities(), PartWriter::float64s);
        out.optional(values.open(), PartWriter::flags);
    }

    private static SitingValues readValues(PartReader in) {
        return new SitingValues(
                in.optional(PartReader::float64s),
                in.optional(PartReader::float64s),
                in.optional(PartReader::float64s),
                in.optional(PartReader::flags));
    }

    private static void writeCandidates(PartWriter out, CandidateSites sites) {
        Candidates values = sites.values();
        InputParts.writeRows(out, values.points());
        out.float64s(values.costs());
        out.float64s(values.capacities());
        out.flags(values.open());
        InputParts.writeOrigin(out, new Origin(sites.rowMap(), sites.ids()));
        out.list(sites.warnings(), PartWriter::text);
    }

    private static CandidateSites readCandidates(Points places, PartReader in) {
        var values = new Candidates(places, in.float64s(), in.float64s(), in.flags());
        Origin origin = InputParts.readOrigin(in);
        return new CandidateSites(values, origin.rowMap(), origin.ids(), in.list(PartReader::text));
    }
}
