from axe_playwright_python.sync_playwright import Axe

# The API reference's hundreds of tables are drawn by one template, so its first ones stand for the rest.
RUN = """async rules => {
    const {violations} = await axe.run({exclude: [["#tag-events ~ *"]]}, {resultTypes: ["violations"], ...rules});
    return violations.map(one => [one.impact, one.id, one.nodes[0].html.slice(0, 200)]);
}"""


def serious_faults(page):
    """In night and in day colours. Only the contrast differs between the two."""
    page.evaluate(Axe().axe_script)
    faults = []
    for scheme, rules in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
        page.emulate_media(color_scheme=scheme)
        faults += [(page.url, scheme, *one) for one in page.evaluate(RUN, rules) if one[0] in ("serious", "critical")]
    return faults
