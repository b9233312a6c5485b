package dev.locus.spark;

import dev.locus.model.ModelDocument;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.model.ModelFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import scala.Option;

/** A saved model is a folder with Spark's usual metadata, which holds the parameters, and the service's model document. */
final class SavedModel {
    private static final String DOCUMENT = "model.json";

    private SavedModel() {}

    static final class Writer extends MLWriter {
        private final LocusKMeansModel model;

        Writer(LocusKMeansModel model) {
            this.model = model;
        }

        @Override
        public void saveImpl(String folder) {
            DefaultParamsWriter.saveMetadata(model, folder, sparkSession());
            try {
                new ModelFile(sparkSession(), new Path(folder, DOCUMENT)).write(model.document());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    static final class Reader extends MLReader<LocusKMeansModel> {
        @Override
        public LocusKMeansModel load(String folder) {
            var metadata = DefaultParamsReader.loadMetadata(folder, sparkSession(), LocusKMeansModel.class.getName());
            try {
                ModelDocument document = new ModelFile(sparkSession(), new Path(folder, DOCUMENT)).read();
                var model = new LocusKMeansModel(metadata.uid(), new Centers(document.model()), document.columns());
                metadata.getAndSetParams(model, Option.empty());
                return model;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure.getMessage(), failure);
            }
        }
    }
}
