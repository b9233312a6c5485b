package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column's first cell of each form, which messages cite. */
final class FirstCells {
    private final Map<Form, CitedCell> ofForm = new EnumMap<>(Form.class);
    private @Nullable Form latestForm;

    boolean has(Form form) {
        return form == latestForm || ofForm.containsKey(form);
    }

    void sight(Form form, int row, String text) {
        if (!has(form)) {
            latestForm = form;
            ofForm.put(form, CitedCell.of(row, text));
        }
    }

    @Nullable
    CitedCell of(Form form) {
        return ofForm.get(form);
    }

    @Nullable
    CitedCell number() {
        return ofForm.entrySet().stream()
                .filter(first -> first.getKey() != Form.WORD)
                .map(Map.Entry::getValue)
                .min(Comparator.comparingInt(CitedCell::row))
                .orElse(null);
    }
}
