"""`python -m menshin`, for a machine whose scripts folder is not on PATH."""

from menshin.cli import main

if __name__ == "__main__":
    main()
