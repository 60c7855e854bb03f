from tests.support.services import wait_for


def test_a_mail_server_that_hangs_defers_or_refuses_leaves_each_notice_delivered_or_visibly_failed(alone):
    smtp = alone.smtp
    for answer in (smtp.HANG, "451 Try again later"):
        # Each attempt meets the fault until the board has been looked at.
        smtp.answers[:] = [answer] * 100
        text = alone.order()
        alone.await_fate(text, maardu="delayed")
        assert "notice_not_sent" in alone.alarms()
        smtp.answers.clear()
        alone.await_fate(text, maardu="handed_over")
        assert "notice_not_sent" not in alone.alarms()
        assert len({mail["Message-ID"] for mail in alone.mails(text, offered=True)}) == 1

    smtp.answers.append("554 Rejected as spam")
    rejected = alone.order()
    alone.await_fate(rejected, maardu="failed")
    assert "554 Rejected as spam" in alone.mari.get("poll/").text

    smtp.answers[:] = ["451 Try again later"] * 100
    given_up = alone.order()
    alone.await_fate(given_up, maardu="delayed")
    alone.wind_on(25 * 3600)
    wait_for(lambda: alone.fates(given_up) == {"maardu": "failed"}, "the outbox to give up")
    alone.audit()
    assert len(alone.mails(rejected, offered=True)) == 1
