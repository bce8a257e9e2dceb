"""The review pages. They are rendered here, and work without their script."""
