import type { Job } from "@buchmann/runtime";
import { type SearchContext, Searcher, type SearchOutcome, type SearchTask } from "../lattice/searcher.ts";

export const job: Job<SearchContext, Searcher, SearchTask, SearchOutcome> = {
  name: "relations/search",
  setup: (context) => new Searcher(context),
  run: (searcher, task) => searcher.run(task),
};
