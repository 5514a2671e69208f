"""`pathproof explore` beside the same kind of histories as scenario files."""
import json
import random
from pathlib import Path

from measure import memory_samples, pathproof

LAB = ("--target", "bird2", "--lab", "loopback", "--jobs", 2)
FILES = 2
EVENTS_IN_A_FILE = 25
NEIGHBOURS = 4


def history_file(number: int) -> str:
    """Routes and ROAs come and go on four prefixes, with a check after each event."""
    draw = random.Random(number)
    routes: set[tuple[int, str]] = set()
    roas: set[str] = set()
    steps = []
    for _ in range(EVENTS_IN_A_FILE):
        sender, prefix = draw.randrange(NEIGHBOURS), f"198.18.{draw.randrange(4)}.0/24"
        if draw.random() < 1 / 3:
            steps.append(f'<update-rpki><roa prefix="{prefix}" as="64496" '
                         f'withdraw="{str(prefix in roas).lower()}"/></update-rpki>')
            roas ^= {prefix}
        else:
            verb = "withdraw" if (sender, prefix) in routes else "announce"
            steps.append(f'<{verb} from="n{sender}" prefix="{prefix}"/>')
            routes ^= {(sender, prefix)}
        if routes:
            steps.append(f'<expect from="target" to="receiver" prefix="{min(routes)[1]}"/>')

    names = [f"n{n}" for n in range(NEIGHBOURS)] + ["receiver"]
    topology = "".join(f'<router name="{name}" as="{64501 + n}" bgpsec="false"/>'
                       f'<link customer="{name}" provider="target"/>'
                       for n, name in enumerate(names))
    return (f'<scenario format="1" id="history/{number}" needs="origin"><title>A history</title>'
            f'<topology><router name="target" as="64500" under-test="true"/>{topology}</topology>'
            f'<steps>{"".join(steps)}</steps></scenario>')


def events_a_second() -> tuple[float, float]:
    """Of exploring, and of the files. What BIRD is known to get wrong is not shrunk again."""
    files = [Path(f"history-{number}.xml") for number in range(FILES)]
    for number, file in enumerate(files):
        file.write_text(history_file(number))
    as_files = FILES * EVENTS_IN_A_FILE / pathproof("run", *files, *LAB).seconds

    baseline = Path(__file__).resolve().parents[1] / "baselines/bird2.xml"
    cost = pathproof("explore", "--minutes", 1, "--baseline", baseline, *LAB, allowed=(0, 1))
    events: int = json.loads(Path("pathproof-out/results.json").read_text())["events"]
    return events / cost.seconds, as_files


def memory_growth() -> float:
    """The peak memory in the second half of a run, to that in the first.

    One wide batch can take twice the memory of another, so each half must have several.
    """
    samples = memory_samples("explore", "--minutes", 4, "--jobs", 2)
    half = len(samples) // 2
    return max(samples[half:]) / max(samples[:half])
