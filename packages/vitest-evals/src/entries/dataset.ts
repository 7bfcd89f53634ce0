import "./wire.ts";

export { type DatasetOptions, loadDataset } from "../dataset/load-dataset.ts";
