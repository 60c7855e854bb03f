import pytest

from operations.handbook.clauses import cited_clauses, explain, unexplained
from stations.rulebook import read_rulebook, shipped_rulebooks


@pytest.mark.parametrize("name", shipped_rulebooks())
def test_every_cited_clause_is_explained_in_three_languages(name):
    book = read_rulebook(shipped_rulebooks()[name])
    assert cited_clauses(book)
    assert unexplained(book) == []
    lacking = [one for one in cited_clauses(book) if {*explain(book, one).texts[0]} != {"et", "en", "ru"}]
    assert lacking == []
