package dev.locus.web;

import dev.locus.datasets.Dataset;
import dev.locus.jobs.CandidateSites;
import dev.locus.jobs.Failure;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.UnusableInputException;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words the solver's refusals with the places that the user knows. */
final class SolverRefusals {
    /** The fields that a file or a dataset stands in for. */
    private static final Set<String> ROW_FIELDS = Set.of("points", "weights", "loads");

    private SolverRefusals() {}

    static ProblemException infeasible(InfeasibleException why, JobSpec spec, Dataset rows, RequestFields fields) {
        return ProblemException.of(Failure.of(why, spec, rows), (field, detail) -> fields.fault(field, "", detail));
    }

    /** @param fromFile whether the rows came from a file, and not from JSON points */
    static ProblemException unusable(
            UnusableInputException why, RequestFields fields, JobInput input, boolean fromFile) {
        CandidateSites candidates = input.candidates();
        String stored = JobOptionTable.CANDIDATES_DATASET_ID.name();
        if (candidates == null || !why.field().equals(JsonCandidates.FIELD) || !fields.has(stored)) {
            return unusable(why, fields, fromFile ? input.dataset() : null);
        }
        String message = String.valueOf(why.getMessage());
        if (why.row().isEmpty()) {
            return refusal(fields.fault(stored, "", message));
        }
        var row = Failure.Row.of(why.row().getAsInt(), candidates.rowMap(), candidates.ids());
        return refusal(fields.fault(stored, "", "In " + row.describe() + " of the candidates: " + message)
                .in(row));
    }

    /** @param file the dataset, if it came from a file and not from JSON points */
    static ProblemException unusable(UnusableInputException why, RequestFields fields, @Nullable Dataset file) {
        String message = String.valueOf(why.getMessage());
        if (file == null || !ROW_FIELDS.contains(why.field())) {
            return refusal(inField(why, fields, message));
        }
        if (why.row().isEmpty()) {
            return new ProblemException(ProblemType.UNUSABLE_INPUT, message);
        }
        int row = file.rowMap().fileRowOf(why.row().getAsInt());
        String column = why.column().isEmpty()
                ? ""
                : ", column \"" + file.columns().get(why.column().getAsInt()) + "\"";
        return refusal(Fault.inFile(
                file.rowMap().lineOf(row), 0, null, "In " + file.rowMap().describe(row) + column + ": " + message));
    }

    private static Fault inField(UnusableInputException why, RequestFields fields, String message) {
        String field = why.field();
        if (why.row().isEmpty()) {
            return fields.fault(field, "", message);
        }
        String pointer = "/" + why.row().getAsInt();
        String place = field + "[" + why.row().getAsInt() + "]";
        if (why.column().isPresent()) {
            boolean inPoint = field.equals(JsonCandidates.FIELD);
            pointer += (inPoint ? "/point/" : "/") + why.column().getAsInt();
            place += (inPoint ? ".point[" : "[") + why.column().getAsInt() + "]";
        }
        return fields.fault(field, pointer, "In " + place + ": " + message);
    }

    private static ProblemException refusal(Fault fault) {
        return new ProblemException(ProblemType.UNUSABLE_INPUT, List.of(fault));
    }
}
