import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import locus.client.ApiClient;
import locus.client.ApiException;
import locus.client.api.DatasetsApi;
import locus.client.api.JobsApi;
import locus.client.api.ResultsApi;
import locus.client.model.Candidate;
import locus.client.model.Dataset;
import locus.client.model.Job;
import locus.client.model.JobRequest;
import locus.client.model.ModelPredictRequest;
import locus.client.model.PredictRequest;
import locus.client.model.Prediction;
import locus.client.model.Problem;
import locus.client.model.SavedModel;

/** A tour of the generated Java client. Takes the server's URL and cities.csv, and a key from LOCUS_API_KEY. */
public final class Tour {
    public static void main(String[] arguments) throws Exception {
        // The read timeout has to outlast "Prefer: wait".
        var client = new ApiClient().setBasePath(arguments[0]).setReadTimeout(90_000);
        client.setBearerToken(System.getenv("LOCUS_API_KEY"));
        var jobs = new JobsApi(client);
        var results = new ResultsApi(client);

        Dataset cities = new DatasetsApi(client)
                .createDataset(new File(arguments[1]))
                .weightColumn("population")
                .idColumn("name")
                .execute();
        System.out.println("uploaded " + cities.getRows() + " rows of " + String.join(", ", cities.getColumns()));

        JobRequest request = new JobRequest()
                .algorithm(JobRequest.AlgorithmEnum.KMEANS)
                .k(12)
                .geometry(JobRequest.GeometryEnum.GEOGRAPHIC)
                .datasetId(cities.getId());
        Job job = awaitEnd(jobs, jobs.createJob(request).execute());
        System.out.println(
                job.getState() + " with " + job.getResult().getCenters().size() + " centres");

        List<Integer> labels = results.getLabels(job.getId()).execute().getLabels();
        System.out.println(labels.size() + " labels");

        var nearShanghai = new PredictRequest().addPointsItem(List.of(31.2, 121.5));
        int label =
                results.predict(job.getId(), nearShanghai).execute().getLabels().get(0);
        System.out.println("in the cluster of the first row: " + (label == labels.get(0)));

        var profile = results.getProfile(job.getId()).execute().getClusters().get(label);
        System.out.println("its profile has " + profile.getColumns().get(0).getName() + " and "
                + profile.getTypicalRows().size() + " typical rows");
        String table = results.getRowsCsv(job.getId()).execute();
        System.out.println(table.lines().count() + " lines of rows.csv");
        File map = results.getClustersGeoJson(job.getId()).execute();
        JsonObject collection =
                JsonParser.parseString(Files.readString(map.toPath())).getAsJsonObject();
        System.out.println(collection.getAsJsonArray("features").size() + " features");
        Files.delete(map.toPath());

        SavedModel model = results.getModel(job.getId()).execute();
        Prediction byJob = results.predict(job.getId(), new PredictRequest().datasetId(cities.getId()))
                .execute();
        jobs.deleteJob(job.getId()).execute();
        var withModel = new ModelPredictRequest().model(model).datasetId(cities.getId());
        System.out.println("the model alone gives the same: "
                + results.predictWithModel(withModel).execute().equals(byJob) + ", "
                + results.predictRowsCsv(withModel).execute().equals(table));

        JobRequest siting = new JobRequest()
                .algorithm(JobRequest.AlgorithmEnum.FACILITY_LOCATION)
                .points(List.of(List.of(0.0), List.of(1.0), List.of(9.0)))
                .loads(List.of(2.0, 3.0, 4.0))
                .capacity(5.0)
                .addCandidatesItem(
                        new Candidate().point(List.of(0.0)).id("west").open(true))
                .addCandidatesItem(
                        new Candidate().point(List.of(9.0)).id("dear").cost(50.0))
                .addCandidatesItem(
                        new Candidate().point(List.of(8.0)).id("east").cost(5.0));
        Job depots = awaitEnd(jobs, jobs.createJob(siting).execute());
        System.out.println("depots " + String.join(", ", depots.getResult().getSiteIds()) + " at a distance of "
                + Math.round(depots.getResult().getDistanceCost()));

        request.k(500).effort(JobRequest.EffortEnum.THOROUGH).certify(true).epsilon(1e-6);
        Job slow = jobs.createJob(request).execute();
        System.out.println(
                awaitEnd(jobs, jobs.cancelJob(slow.getId()).execute()).getState());

        try {
            jobs.createJob(request.k(0)).execute();
        } catch (ApiException refusal) {
            Problem problem = Problem.fromJson(refusal.getResponseBody());
            System.out.println("refused with " + problem.getStatus() + " at "
                    + problem.getErrors().get(0).getPointer());
        }
    }

    private static Job awaitEnd(JobsApi jobs, Job job) throws ApiException {
        while (job.getFinishedAt() == null) {
            job = jobs.getJob(job.getId()).prefer("wait=30").execute();
        }
        return job;
    }
}
