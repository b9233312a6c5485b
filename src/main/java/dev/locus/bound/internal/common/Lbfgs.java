package dev.locus.bound.internal.common;

import static dev.locus.bound.internal.common.Vectors.addScaled;
import static dev.locus.bound.internal.common.Vectors.dot;

import java.util.ArrayList;
import java.util.List;

/** Limited-memory BFGS with a backtracking line search (Nocedal and Wright, Numerical Optimization, chapter 7). */
public final class Lbfgs {
    /** The past steps that shape the next. More cost more time than they save. */
    private static final int MEMORY = 5;

    /** The share of the predicted fall that a step must deliver: Armijo's condition. */
    private static final double SUFFICIENT_FALL = 1e-4;

    private static final double BACKTRACK = 0.3;

    /** What is to be minimised. */
    public interface SmoothFunction {
        /** Returns the value at {@code x}, and writes the gradient there. */
        double evaluate(double[] x, double[] gradient);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Step(double[] move, double[] gradientChange, double curvature) {}

    private Lbfgs() {}

    /** Descends from the origin, with a first step of {@code firstScale} times the gradient. */
    public static double[] minimize(SmoothFunction function, int size, double firstScale, int evaluations) {
        var history = new ArrayList<Step>();
        var x = new double[size];
        var gradient = new double[size];
        var trialGradient = new double[size];
        double value = function.evaluate(x, gradient);
        double scale = firstScale;
        double[] direction = direction(gradient, history, scale);
        double length = 1;
        for (int evaluation = 1; evaluation < evaluations; evaluation++) {
            double[] trial = Vectors.step(x, -length, direction);
            double trialValue = function.evaluate(trial, trialGradient);
            if (!(trialValue < value - SUFFICIENT_FALL * length * dot(gradient, direction))) {
                length *= BACKTRACK;
                continue;
            }
            double[] move = Vectors.step(trial, -1, x);
            double[] change = Vectors.step(trialGradient, -1, gradient);
            double curvature = dot(move, change);
            if (curvature > 0) {
                if (history.size() == MEMORY) {
                    history.remove(0);
                }
                history.add(new Step(move, change, curvature));
                scale = curvature / dot(change, change);
            }
            x = trial;
            System.arraycopy(trialGradient, 0, gradient, 0, size);
            value = trialValue;
            direction = direction(gradient, history, scale);
            length = 1;
        }
        return x;
    }

    /** The two-loop recursion: the estimated inverse Hessian times the gradient. */
    private static double[] direction(double[] gradient, List<Step> history, double scale) {
        double[] direction = gradient.clone();
        var parts = new double[history.size()];
        for (int i = history.size() - 1; i >= 0; i--) {
            Step step = history.get(i);
            parts[i] = dot(step.move(), direction) / step.curvature();
            addScaled(direction, -parts[i], step.gradientChange(), direction.length);
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= scale;
        }
        for (int i = 0; i < history.size(); i++) {
            Step step = history.get(i);
            addScaled(
                    direction,
                    parts[i] - dot(step.gradientChange(), direction) / step.curvature(),
                    step.move(),
                    direction.length);
        }
        return direction;
    }
}
