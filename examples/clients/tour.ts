// A tour of the generated TypeScript client. Takes the server's URL and cities.csv, and a key from LOCUS_API_KEY.
import { readFileSync } from "node:fs";
import {
  Configuration,
  DatasetsApi,
  type Job,
  type JobRequest,
  JobsApi,
  ProblemFromJSON,
  ResponseError,
  ResultsApi,
} from "./client";

const [basePath, file] = process.argv.slice(2);
const configuration = new Configuration({ basePath, accessToken: process.env.LOCUS_API_KEY });
const jobs = new JobsApi(configuration);
const results = new ResultsApi(configuration);

async function awaitEnd(job: Job): Promise<Job> {
  return job.finishedAt ? job : awaitEnd(await jobs.getJob({ id: job.id, prefer: "wait=30" }));
}

async function tour(): Promise<void> {
  const cities = await new DatasetsApi(configuration).createDataset({
    body: new Blob([new Uint8Array(readFileSync(file))]),
    weightColumn: "population",
    idColumn: "name",
  });
  console.log(`uploaded ${cities.rows} rows of ${cities.columns.join(", ")}`);

  const jobRequest: JobRequest = { algorithm: "kmeans", k: 12, geometry: "geographic", datasetId: cities.id };
  const job = await awaitEnd(await jobs.createJob({ jobRequest }));
  console.log(`${job.state} with ${job.result?.centers.length} centres`);

  const { labels } = await results.getLabels({ id: job.id });
  console.log(`${labels.length} labels`);

  const nearShanghai = await results.predict({ id: job.id, predictRequest: { points: [[31.2, 121.5]] } });
  console.log(`in the cluster of the first row: ${nearShanghai.labels[0] === labels[0]}`);

  const profile = (await results.getProfile({ id: job.id })).clusters[labels[0]];
  console.log(`its profile has ${profile.columns[0].name} and ${profile.typicalRows.length} typical rows`);
  const table = await results.getRowsCsv({ id: job.id });
  console.log(`${table.trim().split("\n").length} lines of rows.csv`);
  const map = await results.getClustersGeoJson({ id: job.id });
  console.log(`${JSON.parse(await map.text()).features.length} features`);

  const model = await results.getModel({ id: job.id });
  const byJob = await results.predict({ id: job.id, predictRequest: { datasetId: cities.id } });
  await jobs.deleteJob({ id: job.id });
  const withModel = { modelPredictRequest: { model, datasetId: cities.id } };
  const same = JSON.stringify(await results.predictWithModel(withModel)) === JSON.stringify(byJob);
  console.log(`the model alone gives the same: ${same}, ${(await results.predictRowsCsv(withModel)) === table}`);

  const siting: JobRequest = {
    algorithm: "facility-location",
    points: [[0], [1], [9]],
    loads: [2, 3, 4],
    capacity: 5,
    candidates: [
      { point: [0], id: "west", open: true },
      { point: [9], id: "dear", cost: 50 },
      { point: [8], id: "east", cost: 5 },
    ],
  };
  const depots = (await awaitEnd(await jobs.createJob({ jobRequest: siting }))).result;
  console.log(`depots ${depots?.siteIds?.join(", ")} at a distance of ${depots?.distanceCost}`);

  const slow = await jobs.createJob({
    jobRequest: { ...jobRequest, k: 500, effort: "thorough", certify: true, epsilon: 1e-6 },
  });
  console.log((await awaitEnd(await jobs.cancelJob({ id: slow.id }))).state);

  try {
    await jobs.createJob({ jobRequest: { ...jobRequest, k: 0 } });
  } catch (refusal) {
    if (!(refusal instanceof ResponseError)) {
      throw refusal;
    }
    const problem = ProblemFromJSON(await refusal.response.json());
    console.log(`refused with ${problem.status} at ${problem.errors[0].pointer}`);
  }
}

void tour();
