from notifications.models import Notice


def test_a_typed_time_shows_the_last_entry_of_that_minute(mari):
    mari.when("01.03 10:00").clock.shift(40)
    wagon = mari.find("3", 1)[0]
    mari.when("01.03 12:00").gone([wagon])
    for typed, number, drawn in [("09:59", 1, False), ("10:00", 2, True), ("1159", 2, True), ("12.00", 3, False)]:
        page = mari.get("replay", at=typed)
        assert (page.context["entry"].number, f'data-wagon="{wagon}"' in page.text) == (number, drawn)


def test_what_lies_outside_the_journal_is_said_so(mari):
    mari.when("01.03 10:00").find("3", 1)
    assert "had not been opened" in mari.get("replay", at="01.01.2026 10:00").text
    assert "no such entry yet" in mari.get("replay", entry=99).text
    unread = mari.get("replay", at="noon").text
    assert "is not a time" in unread
    assert 'value="noon"' in unread


def test_a_slip_shows_as_it_stood_and_is_marked(mari):
    wagon = mari.when("01.03 10:00").find("3", 1, happened_at="09:00", reported_by="<b>Kask</b>")[0]
    mari.strike_out(2)
    page = mari.get("replay", entry=2).text
    assert f'data-wagon="{wagon}"' in page
    assert "Later struck out by entry 3" in page
    assert "it happened 01.03.2026 09:00" in page
    assert "&lt;b&gt;Kask" in page
    assert "data-wagon" not in mari.get("replay", entry=3).text


def test_the_sheet_gives_the_number_that_the_next_notice_gets(mari):
    title = str(mari.yard.book.notices["warning_order"].title)
    for when, expected in [("31.03 10:00", 1), ("31.03 23:59", 2), ("01.04 00:00", 1)]:
        mari.when(when)
        assert f"<li>{title}: {expected}</li>" in mari.get("state_sheet").text
        mari.do("order_warning", tracks="2", text="Work")
        assert Notice.objects.latest("key").number == expected


def test_the_sheet_lists_wagons_shoes_free_tracks_and_the_last_hash(mari):
    first, last = mari.find("3", 2, odd_shoes="7", even_shoes="9")
    page = mari.get("state_sheet")
    assert all(text in page.text for text in (first, last, "TO-7", "TO-9", mari.station.head_hash))
    assert "<li>I, II, 1A, 1, 2, 4, 5," in page.text
    earlier = mari.get("state_sheet", entry=1).text
    assert first not in earlier
    assert "This is a past state" in earlier
