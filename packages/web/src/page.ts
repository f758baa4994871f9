import "./page.css";
import type { Progress } from "buchmann";
import { proxy } from "comlink";
import { cancel, perform, showProgress } from "./activity.ts";
import { byId, create, saveFile } from "./dom.ts";
import { EXAMPLES } from "./examples.ts";
import { clearVerdict, showResult, showVerdict } from "./facts.ts";
import { plotIndices } from "./plot.ts";
import type { Enclosure, Verdict } from "./worker.ts";

const LARGEST_FILE = 2 ** 28;

const input = byId<HTMLInputElement>("polynomial");
const fileInput = byId<HTMLInputElement>("file");
let shown = "";

async function compute(text: string): Promise<void> {
  byId("result").hidden = byId("halting").hidden = true;
  const indices: Enclosure[] = [];
  let [over, plotted] = [false, -1];
  // Reports have a channel of their own, so one can come after the result.
  const report = (progress: Progress) => {
    if (over) return;
    showProgress(progress);
    const [index, last] = [progress.index, indices.at(-1)];
    if (index && (index.lower !== last?.lower || index.upper !== last.upper)) indices.push(index);
    if (indices.length > plotted) plotIndices(indices);
    plotted = indices.length;
  };
  const result = await perform("Building the field", (service) => service.compute(text, proxy(report)));
  over = true;
  if (!result) return;
  shown = text;
  showResult(result);
  plotIndices(result.indices);
}

async function download(): Promise<void> {
  const text = await perform("Making the certificate", (service) => service.certify(shown));
  if (text) saveFile("certificate.json", `${text}\n`);
}

async function verify(file: File | undefined): Promise<void> {
  if (!file) return;
  clearVerdict();
  const verdict =
    file.size > LARGEST_FILE
      ? { valid: false as const, reason: "the page reads files of at most 256 MiB" }
      : await perform<Verdict>("Verifying the certificate", (service) => service.verify(file));
  if (verdict) showVerdict(file.name, verdict);
}

/** The input lives in the fragment, which a browser does not send to the host. A plus sign there is a plus sign. */
function readAddress(): void {
  const fragment = location.hash.slice(1);
  try {
    input.value = decodeURIComponent(fragment);
  } catch {
    input.value = fragment;
  }
  if (input.value) return void compute(input.value);
  cancel();
  byId("result").hidden = byId("halting").hidden = true;
}

function submit(): void {
  const fragment = `#${encodeURIComponent(input.value.replace(/\p{Surrogate}/gu, "\ufffd"))}`;
  if (location.hash !== fragment) history.pushState(null, "", fragment);
  void compute(input.value);
}

for (const [label, polynomial] of EXAMPLES) {
  const button = Object.assign(create("button", "", label), { type: "button", title: polynomial });
  button.addEventListener("click", () => {
    input.value = polynomial;
    submit();
  });
  byId("examples").append(button);
}

byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
byId("cancel").addEventListener("click", cancel);
byId("download").addEventListener("click", download);
addEventListener("keydown", (event) => event.key === "Escape" && cancel());
addEventListener("hashchange", readAddress);

fileInput.addEventListener("change", () => {
  void verify(fileInput.files?.[0]);
  // Choosing the same file again, perhaps edited, must count as a change.
  fileInput.value = "";
});
for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.toggle("ready", type === "dragover");
    if (type === "drop") void verify(event.dataTransfer.files[0]);
  });
}

readAddress();
