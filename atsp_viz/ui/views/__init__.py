"""The pages, and the parts that only one of them uses."""
