"""The rule language: its syntax, its types, and the graph that it compiles to. Nothing here is ever `eval`ed."""
