# The content hash of every released version. A line here never changes; a correction is a new version.
released:
