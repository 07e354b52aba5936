"""One run over files: batches, workers, the summary, the verdict and the reports."""
