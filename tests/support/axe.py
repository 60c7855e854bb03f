from axe_playwright_python.sync_playwright import Axe


def serious_faults(page, part=None):
    """In day and in night colours. Only the contrast differs between the two."""
    faults = []
    for scheme, rules in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
        page.emulate_media(color_scheme=scheme)
        found = Axe().run(page, part, {"resultTypes": ["violations"], **rules}).response["violations"]
        serious = [one for one in found if one["impact"] in ("serious", "critical")]
        faults += [(page.url, scheme, one["id"], one["nodes"][0]["html"][:200]) for one in serious]
    return faults
