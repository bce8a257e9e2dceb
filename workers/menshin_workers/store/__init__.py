"""The database is the record of everything accepted. It is SQLite or PostgreSQL."""
