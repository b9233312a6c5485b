import { askForKey, currentKey } from "./key.js";

export const API = new URL("api/v1/", document.baseURI);

/** An RFC 9457 problem. The status is 0 where no server answered. */
export class Problem extends Error {
  constructor({ status = 0, detail, errors = [] }) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }

  static at(parameter, detail) {
    return new Problem({ detail, errors: [{ parameter, detail }] });
  }
}

async function problemOf(response) {
  const body = await response.json().catch(() => null);
  // A gateway answers in its own way.
  const detail = body?.detail ?? `The server answered with status ${response.status}.`;
  return new Problem({ status: response.status, detail, errors: body?.errors });
}

/** Sends a request, and again with a new key for as long as the server wants one and the user gives one. */
async function send(path, options = {}) {
  const key = currentKey();
  const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const response = await fetch(new URL(path, API), { ...options, headers }).catch(() => {
    options.signal?.throwIfAborted();
    const orFile = options.body instanceof File ? ", or the file has changed since you chose it" : "";
    throw new Problem({ detail: `The server cannot be reached${orFile}.` });
  });
  if (response.status === 401) {
    if (key !== currentKey() || (await askForKey(key ? "The server did not accept that key." : ""))) {
      return send(path, options);
    }
    throw new Problem({ status: 401, detail: "This server needs a key. Try again to enter one." });
  }
  if (!response.ok) {
    throw await problemOf(response);
  }
  return response;
}

const json = async (path, options) => (await send(path, options)).json();
const job = (id) => `jobs/${encodeURIComponent(id)}`;

/** Frees what would otherwise expire by itself, so a failure is of no interest. */
const discard = (path) => send(path, { method: "DELETE" }).catch(() => {});

export async function createDataset(file, reading, signal) {
  // A small request goes first, so that no large file is sent only to learn that a key is needed.
  await send("jobs?limit=1", { signal });
  return json(`datasets?${new URLSearchParams(reading)}`, { method: "POST", body: file, signal });
}

export const getDataset = (id, signal) => json(`datasets/${id}`, { signal });
export const discardDataset = (id) => discard(`datasets/${id}`);

const posting = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

export const createJob = (request) => json("jobs", posting(request));

export const getJob = (id, signal, wait = 0) => json(job(id), { signal, headers: wait && { Prefer: `wait=${wait}` } });
export const cancelJob = (id) => json(`${job(id)}/cancel`, { method: "POST" });
export const discardJob = (id) => discard(job(id));
export const getSample = (id, size, signal) => json(`${job(id)}/sample?size=${size}`, { signal });
export const getProfile = (id, query, signal) => json(`${job(id)}/profile?${new URLSearchParams(query)}`, { signal });
export const getModel = (id, signal) => json(`${job(id)}/model`, { signal });
export const getDownload = async (id, name) => (await send(`${job(id)}/${name}`)).blob();

export const predict = (request, signal) => json("predictions", { ...posting(request), signal });
export const getPredictedRows = async (request) => (await send("predictions/rows.csv", posting(request))).blob();

export const hasEnded = ({ state }) => state !== "PENDING" && state !== "RUNNING";
