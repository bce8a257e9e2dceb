"""The job store, and the tasks that run jobs."""
