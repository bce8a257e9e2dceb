"""A submission (`menshin/1`) as validated models that hold SI floats."""
