from datetime import datetime


def order_at(rig, utc, **values):
    """The notice's month and number, and its text as mailed."""
    rig.set_clock(datetime.fromisoformat(f"{utc}+00:00"))
    rig.sign_in()
    text = rig.order(**values)
    rig.await_fate(text, maardu="handed_over")
    [(month, number)] = rig.rows(f"SELECT month, number FROM notifications_notice WHERE body LIKE '%{text}%'")
    [mail] = rig.mails(text)
    return month, number, mail.get_body().get_content()


def test_a_running_server_crosses_both_clock_changes_and_a_months_end(alone):
    # Tallinn goes from 03:00 to 04:00 on 25 March 2035, and from 04:00 back to 03:00 on 28 October.
    *numbered, text = order_at(alone, "2035-03-25 00:50")
    assert (numbered, "02:5" in text) == (["2035-03", 1], True)
    *numbered, text = order_at(alone, "2035-03-25 01:10")
    assert (numbered, "04:1" in text) == (["2035-03", 2], True)

    # The month ends at 21:00 UTC.
    assert order_at(alone, "2035-03-31 20:50")[:2] == ("2035-03", 3)
    assert order_at(alone, "2035-03-31 21:00")[:2] == ("2035-04", 1)

    *numbered, first = order_at(alone, "2035-10-28 00:30")
    assert numbered == ["2035-10", 1]
    twice = alone.mari.post("do/order_warning/", tracks="1", text="Rail broken", valid_until="03:50")
    assert "The clocks show 03:50 twice" in twice.text
    *numbered, second = order_at(alone, "2035-10-28 01:30")
    assert numbered == ["2035-10", 2]
    assert ["03:3" in text for text in (first, second)] == [True, True]
    alone.audit()
