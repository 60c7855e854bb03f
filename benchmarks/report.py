"""The figures as Markdown tables, each beside its target."""

from math import ceil

from benchmarks import crowd, latency

LONG_JOURNAL_TARGET = 1.2
TENFOLD_TARGET = 11
MEGABYTES_TARGET = 150
COMMAND_TARGET_MS = 250


def _table(heads, rows):
    print("", *(f"| {' | '.join(row)} |" for row in [heads, ["---"] * len(heads), *rows]), "", sep="\n", flush=True)


def _held(figure, target, unit="×", digits=2):
    verdict = "" if target is None else f" (target {target}{unit}: {'met' if figure <= target else 'NOT MET'})"
    return f"{figure:,.{digits}f}{unit}{verdict}"


def latencies(short, long):
    rows = []
    for work, target in latency.TARGETS.items():
        one, other = short.milliseconds(work), long.milliseconds(work)
        to_floor = _held(one / short.milliseconds(latency.FLOOR), target)
        to_short = _held(other / one, None if work == latency.FLOOR else LONG_JOURNAL_TARGET)
        rows.append([work, f"{one:.1f}", to_floor, f"{other:.1f}", to_short])
    _table(["Work", f"ms, {short.head:,} entries", "To the floor", f"ms, {long.head:,} entries", "Long to short"], rows)
    for work in (latency.API_STEP, latency.PAGE_STEP):
        milliseconds, step = short.slowest(work)
        print(f"{work}: the slowest is {step}, at {milliseconds:.1f} ms.")


def growths(figures):
    rows = [
        [
            f"{work} of {few:,} and {many:,} wagons",
            f"{quick:.1f} and {slow:.1f}",
            _held(slow / quick, TENFOLD_TARGET),
            f"{light:.2f} and {heavy:.2f}",
            _held(heavy / light, TENFOLD_TARGET),
        ]
        for work, ((few, quick, light), (many, slow, heavy)) in figures.items()
    ]
    _table(["Work", "ms", "Time", "Peak MB", "Memory"], rows)


def streams(figures, entries):
    rows = [
        [work, f"{seconds:.1f}", _held(peak, MEGABYTES_TARGET, " MB", 0)] for work, (seconds, peak) in figures.items()
    ]
    _table([f"Over {entries:,} entries", "Seconds", "Peak memory"], rows)


def _percentile(times, share):
    return sorted(times)[ceil(len(times) * share) - 1] if times else float("inf")


def crowded(figures, stations):
    seconds = figures.ends - figures.begins
    rows = [
        ["Commands a second", f"{len(figures.commands) / seconds:.1f}"],
        ["Polls a second", f"{len(figures.polls) / seconds:.1f}"],
        ["Errors", _held(len(figures.errors), 0, "", 0)],
        ["Half of the commands within", f"{_percentile(figures.commands, 0.5):,.0f} ms"],
        ["99% of the commands within", _held(_percentile(figures.commands, 0.99), COMMAND_TARGET_MS, " ms", 0)],
        ["99% of the polls within", f"{_percentile(figures.polls, 0.99):,.0f} ms"],
        ["Notices mailed", str(figures.mails)],
        ["The largest web process", _held(figures.megabytes, MEGABYTES_TARGET, " MB", 0)],
    ]
    _table([f"{stations * crowd.BOARDS_A_STATION} boards over {stations} stations, for {seconds:.0f} s", ""], rows)
    print(*figures.errors[:5], sep="\n")
