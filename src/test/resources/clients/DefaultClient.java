import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.util.List;
import java.util.Objects;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DatasetsApi;
import org.openapitools.client.api.JobsApi;
import org.openapitools.client.api.ResultsApi;
import org.openapitools.client.model.Dataset;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.JobRequest;
import org.openapitools.client.model.ModelPredictRequest;
import org.openapitools.client.model.PredictRequest;
import org.openapitools.client.model.Problem;

/** Uses a client of the generator's default settings, on answers to which a later release has added fields. */
public final class DefaultClient {
    public static void main(String[] arguments) throws Exception {
        var client = new ApiClient().setBasePath(arguments[0]).setReadTimeout(90_000);
        client.setBearerToken(arguments[1]);
        client.setHttpClient(client.getHttpClient()
                .newBuilder()
                .addInterceptor(chain -> {
                    Response response = chain.proceed(chain.request());
                    JsonObject answer = JsonParser.parseString(response.body().string()).getAsJsonObject();
                    addFields(answer);
                    var body = ResponseBody.create(answer.toString(), response.body().contentType());
                    return response.newBuilder().body(body).build();
                })
                .build());
        var jobs = new JobsApi(client);
        var results = new ResultsApi(client);

        Dataset dataset = new DatasetsApi(client)
                .createDataset(new File(arguments[2]), null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
        System.out.println(dataset.getPreview().getRows().get(1).getValues());

        var request = new JobRequest()
                .algorithm(JobRequest.AlgorithmEnum.KMEANS)
                .k(1)
                .certify(true)
                .datasetId(dataset.getId());
        Job job = jobs.createJob(request, "wait=60", null);
        System.out.println(job.getState() + " at " + job.getResult().getCenters());
        System.out.println(Objects.equals(
                job.getResult().getProvenance().getJavaVersion(),
                job.getResult().getProvenance().getAdditionalProperty("java")));
        System.out.println(results.getLabels(job.getId()).getLabels());
        System.out.println(results.predict(job.getId(), new PredictRequest().addPointsItem(List.of(5.0, 7.0)))
                .getDistances());
        System.out.println(results.getProfile(job.getId(), null, null, null, null, null, null, null)
                .getClusters().get(0).getColumns().stream()
                .map(column -> column.getMean())
                .toList());
        var withModel = new ModelPredictRequest().model(results.getModel(job.getId()));
        System.out.println(results.predictWithModel(withModel.addPointsItem(List.of(5.0, 7.0))).getDistances());
        System.out.println(jobs.listJobs(null, 1, null).getItems().size());
        try {
            jobs.createJob(request.k(0), null, null);
        } catch (ApiException refusal) {
            System.out.println(Problem.fromJson(refusal.getResponseBody()).getStatus());
        }
    }

    private static void addFields(JsonElement value) {
        if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(DefaultClient::addFields);
        } else if (value.isJsonObject()) {
            JsonObject object = value.getAsJsonObject();
            object.asMap().values().forEach(DefaultClient::addFields);
            object.addProperty("laterNumber", 1);
            object.add("laterObject", JsonParser.parseString("{\"list\": [1, \"a\"]}"));
        }
    }
}
