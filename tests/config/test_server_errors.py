from unittest.mock import patch

from django.db import OperationalError

from tests.support.driver import issue_token


def test_a_failure_is_a_page_for_people_and_a_problem_document_for_programs(termoil, signed_in):
    signed_in.raise_request_exception = False
    bearer = {"Authorization": f"Bearer {issue_token(termoil.station, 'dispatcher', 'test')}"}
    with patch("stations.store.current_tables", side_effect=OperationalError("the database is gone")):
        page, answer = signed_in.get("/s/live/"), signed_in.get("/api/v1/stations/live/yard/", headers=bearer)
    assert (page.status_code, "work by paper" in page.text) == (500, True)
    assert (answer["Content-Type"], answer.json()["status"]) == ("application/problem+json", 500)
