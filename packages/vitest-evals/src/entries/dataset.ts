export { type DatasetOptions, loadDataset } from "../dataset/load-dataset.ts";
