export { type DatasetOptions, loadDataset } from "./load-dataset.ts";
