import * as api from "./api.js";
import { categoriesAmong } from "./categories.js";
import { splitColumns } from "./reading.js";
import { recall, remember } from "./storage.js";

/** Kept text takes the server's memory, so a larger file is not kept whole unless the user asks. */
const LARGEST_KEPT_BYTES = 50e6;

/** The server's answers to a file that is too large for it, at all or just now. */
const NO_ROOM = [413, 429];

/** A file, and the dataset that the server holds of it. */
export class Source {
  /** The dataset as first read, which names every column, and the options of that reading. */
  survey = null;
  /** The options that `dataset` was read with. */
  reading = null;
  dataset = null;

  /** `file` is null after a reload, which leaves only the dataset. */
  constructor(file, { name = file?.name, isExample = false } = {}) {
    Object.assign(this, { file, name, isExample });
    /** Whether `readKeeping` has the server keep every column, for the download of the table. */
    this.keepsColumns = file?.size <= LARGEST_KEPT_BYTES;
  }

  static async example(name, signal) {
    const response = await fetch(`examples/${name}`, { signal });
    if (!response.ok) {
      throw new api.Problem({ detail: "This server was built without the example." });
    }
    return new Source(new File([await response.blob()], name), { isExample: true });
  }

  /** What is left of a job's source: this tab's notes on the file, and the dataset unless it has expired. */
  static async of({ request: { datasetId }, result }, signal) {
    const notes = Source.notesOn(datasetId);
    const source = notes?.isExample
      ? await Source.example(notes.name, signal)
      : new Source(null, { name: notes?.name });
    source.dataset = datasetId ? await api.getDataset(datasetId, signal).catch(() => null) : null;
    signal.throwIfAborted();
    if (source.dataset) {
      const asked = notes ? askedIn(notes.reading) : (result?.categories ?? []).map(({ name }) => name);
      source.dataset.categories = categoriesAmong(source.dataset.columns, asked);
    }
    source.survey = notes?.survey ?? (source.dataset && { ...source.dataset, options: {} });
    source.reading = notes?.reading ?? {};
    source.keepsColumns = "keepColumns" in source.reading;
    return source;
  }

  static notesOn(datasetId) {
    return recall(`dataset:${datasetId}`);
  }

  /** Has the server read the file with these options, unless it has already. */
  async read(reading, signal) {
    if (this.dataset && (!this.file || d3.sort(entries(reading)).join() === d3.sort(entries(this.reading)).join())) {
      return;
    }
    if (!this.file) {
      throw new api.Problem({ detail: "The server no longer has this data. Choose the file again." });
    }
    const dataset = await api.createDataset(this.file, reading, signal);
    dataset.categories = categoriesAmong(dataset.columns, askedIn(reading));
    if (this.dataset) {
      api.discardDataset(this.dataset.id);
    }
    Object.assign(this, { dataset, reading });
  }

  /** Like `read`, but keeps every column if that is wanted, and if the server can. */
  async readKeeping(reading, signal) {
    if (!this.keepsColumns) {
      return this.read(reading, signal);
    }
    try {
      await this.read({ ...reading, keepColumns: "*" }, signal);
    } catch (problem) {
      if (!NO_ROOM.includes(problem.status) && !problem.errors?.some(({ parameter }) => parameter === "keepColumns")) {
        throw problem;
      }
      await this.read(reading, signal);
      this.keepsColumns = false;
    }
  }

  /** Submits a job, and sends the file again if its dataset has expired. */
  async submit(request) {
    const create = () => api.createJob({ ...request, datasetId: this.dataset.id });
    const job = await create().catch(async (problem) => {
      if (problem.status !== 404) {
        throw problem;
      }
      this.dataset = null;
      await this.read(this.reading);
      return create();
    });
    this.note();
    return job;
  }

  /** Sends the file again if its dataset has expired. */
  async renew(signal) {
    await api.getDataset(this.dataset.id, signal).catch((problem) => {
      if (problem.status !== 404) {
        throw problem;
      }
      this.dataset = null;
      return this.read(this.reading, signal);
    });
  }

  /** Keeps what the server does not know of the dataset, for a reload. */
  note() {
    const { name, isExample, survey, reading, dataset } = this;
    if (name && dataset) {
      remember(`dataset:${dataset.id}`, { name, isExample, survey, reading });
    }
  }
}

const askedIn = (reading) => splitColumns(reading.categoricalColumns);
const entries = (options) => Object.entries(options).map((entry) => JSON.stringify(entry));
