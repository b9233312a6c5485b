package dev.locus.postgres;

import dev.locus.geometry.Space;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobResult.Provenance;
import dev.locus.solver.Assignment;
import dev.locus.solver.Bound;
import dev.locus.solver.Bound.Certificate;
import dev.locus.solver.CurvePoint;
import dev.locus.solver.Model;
import java.util.List;

/** The stored layout of a job's solution. */
final class SolutionParts {
    static final Part<JobResult> RESULT =
            new Part<>("result", SolutionParts::writeResult, List.of(SolutionParts::readResult));
    static final Part<Assignment> ASSIGNMENT =
            new Part<>("assignment", SolutionParts::writeAssignment, List.of(SolutionParts::readAssignment));
    static final Part<Certificate> CERTIFICATE =
            new Part<>("certificate", SolutionParts::writeCertificate, List.of(SolutionParts::readCertificate));

    private SolutionParts() {}

    private static void writeResult(PartWriter out, JobResult result) {
        writeModel(out, result.model());
        out.list(result.columns(), PartWriter::text);
        out.int32s(result.sizes());
        out.float64s(result.clusterWeights());
        out.float64s(result.clusterCosts());
        out.float64(result.sse());
        out.float64(result.openingCost());
        out.text(StoredWords.STOP_REASON.word(result.stopReason()));
        out.optional(result.bound(), SolutionParts::writeBound);
        out.optional(result.baselineCost(), PartWriter::float64);
        out.list(result.curve(), SolutionParts::writeCurvePoint);
        out.list(result.warnings(), PartWriter::text);
        writeProvenance(out, result.provenance());
    }

    private static JobResult readResult(PartReader in) {
        return new JobResult(
                readModel(in),
                in.list(PartReader::text),
                in.int32s(),
                in.float64s(),
                in.float64s(),
                in.float64(),
                in.float64(),
                StoredWords.STOP_REASON.constant(in.text()),
                in.optional(SolutionParts::readBound),
                in.optional(PartReader::float64),
                in.list(SolutionParts::readCurvePoint),
                in.list(PartReader::text),
                readProvenance(in));
    }

    private static void writeModel(PartWriter out, Model model) {
        InputParts.writePoints(out, model.centers());
        out.text(StoredWords.GEOMETRY.word(model.space().geometry()));
        out.float64s(model.space().offsets());
        out.float64s(model.space().divisors());
    }

    private static Model readModel(PartReader in) {
        return new Model(
                InputParts.readPoints(in),
                new Space(StoredWords.GEOMETRY.constant(in.text()), in.float64s(), in.float64s()));
    }

    private static void writeBound(PartWriter out, Bound bound) {
        out.float64(bound.lowerBound());
        out.optional(bound.ratio(), PartWriter::float64);
        out.flag(bound.proven());
        out.text(bound.method());
    }

    private static Bound readBound(PartReader in) {
        return new Bound(in.float64(), in.optional(PartReader::float64), in.flag(), in.text(), null);
    }

    private static void writeCurvePoint(PartWriter out, CurvePoint point) {
        out.int32(point.k());
        out.float64(point.sse());
        out.optional(point.silhouette(), PartWriter::float64);
        out.optional(point.minFacilityCost(), PartWriter::float64);
        out.optional(point.maxFacilityCost(), PartWriter::float64);
    }

    private static CurvePoint readCurvePoint(PartReader in) {
        return new CurvePoint(
                in.int32(),
                in.float64(),
                in.optional(PartReader::float64),
                in.optional(PartReader::float64),
                in.optional(PartReader::float64));
    }

    private static void writeProvenance(PartWriter out, Provenance provenance) {
        out.text(provenance.version());
        out.text(provenance.java());
        out.text(provenance.kernel());
        out.int32(provenance.threads());
    }

    private static Provenance readProvenance(PartReader in) {
        return new Provenance(in.text(), in.text(), in.text(), in.int32());
    }

    private static void writeAssignment(PartWriter out, Assignment assignment) {
        out.int32s(assignment.labels());
        out.float64s(assignment.distances());
    }

    private static Assignment readAssignment(PartReader in) {
        return new Assignment(in.int32s(), in.float64s());
    }

    private static void writeCertificate(PartWriter out, Certificate certificate) {
        out.float64(certificate.price());
        out.float64s(certificate.duals());
    }

    private static Certificate readCertificate(PartReader in) {
        return new Certificate(in.float64(), in.float64s());
    }
}
