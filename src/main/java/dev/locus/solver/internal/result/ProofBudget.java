package dev.locus.solver.internal.result;

import dev.locus.solver.Effort;

/**
 * What an effort buys for a proof.
 *
 * @param boundWork as a multiple of the prover's usual budget
 * @param searches further searches, each as long as the first
 */
public record ProofBudget(double boundWork, int searches) {
    public static ProofBudget of(Effort effort) {
        return switch (effort) {
            case DRAFT -> new ProofBudget(0.3, 1);
            case FAST -> new ProofBudget(0.3, 2);
            case BALANCED -> new ProofBudget(1, 3);
            case THOROUGH -> new ProofBudget(8, 4);
        };
    }
}
