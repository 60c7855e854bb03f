from stations.templatetags.wording import marks_whole


def test_a_shoes_mark_stays_on_one_line_and_the_rest_of_a_phrase_stays_text():
    assert marks_whole("<b>Kask</b>: TO-1, TO-23.") == (
        '&lt;b&gt;Kask&lt;/b&gt;: <span class="whole">TO-1</span>, <span class="whole">TO-23</span>.'
    )
