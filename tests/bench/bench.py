"""Times parsewalk beside its peers. scripts/bench runs this, with the project's folder as its argument."""

import fcntl
import json
import os
import pty
import select
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path
from typing import NamedTuple

ROOT: Path = Path(sys.argv[1])
PROGRAM: str = str(ROOT / "build" / "parsewalk")
RUNS: int = 5
RIGHT: bytes = b"\033OC"
LEFT: bytes = b"\033OD"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost_once(command: list[str], given: str) -> Cost:
    with open(given, "rb") as source:
        child = subprocess.Popen(command, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def cost(*command: str, given: str = os.devnull, runs: int = RUNS) -> Cost:
    """The median processor time, with that run's peak memory."""
    return sorted(cost_once(list(command), given) for _ in range(runs))[runs // 2]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def row(work: str, result: str, peer: str = "") -> None:
    print(f"| {work} | {result} | {peer} |", flush=True)


def compare_tables(name: str, path: str, method: str, runs: int = RUNS) -> None:
    report = json.loads(output_of(PROGRAM, "check", path, "-m", method, "--format", "json"))
    ours = cost(PROGRAM, "check", path, "-m", method)
    kind = "canonical-lr" if method == "lr1" else "lalr"
    theirs = cost("bison", "-fsyntax-only", f"-Dlr.type={kind}", path, runs=runs)
    size = f"{len(report['productions']):,} productions, {report['methods'][method]['states']:,} states"
    row(f"`check -m {method}`, {name} ({size})", f"{ours.seconds:.3f} s", f"Bison {theirs.seconds:.3f} s")


def tables() -> None:
    generator = str(ROOT / "scripts" / "large-grammar")
    Path("large.y").write_text(output_of(generator))
    Path("medium.y").write_text(output_of(generator, "200", "60", "50", "200"))
    compare_tables("C11", str(ROOT / "tests" / "bench" / "c11.y"), "lalr")
    compare_tables("SQL-like", "large.y", "lalr")
    compare_tables("C11", str(ROOT / "tests" / "bench" / "c11.y"), "lr1")
    compare_tables("smaller SQL-like", "medium.y", "lr1", runs=1)
    row("Plain `check`, SQL-like", f"{cost(PROGRAM, 'check', 'large.y', runs=1).seconds:.2f} s")


def write_sum(tokens: int) -> str:
    path = f"{tokens}.txt"
    Path(path).write_text("(2+3)*4-" * (tokens // 8) + "1\n")
    return path


def runs() -> None:
    folder = ROOT / "tests" / "bench"
    output_of("bison", "-d", str(folder / "calculator.y"))
    output_of("flex", str(folder / "calculator.l"))
    output_of("cc", "-O2", "-o", "peer", "calculator.tab.c", "lex.yy.c")
    for tokens in (100_000, 1_000_000):
        path = write_sum(tokens)
        ours, theirs = cost(PROGRAM, "run", "calculator", "-i", path), cost("./peer", given=path)
        row(
            f"`run calculator`, {tokens:,} tokens",
            f"{ours.seconds:.3f} s, {ours.megabytes:.0f} MB",
            f"Flex and Bison {theirs.seconds:.3f} s",
        )


class Screen:
    """The program on a pseudo-terminal of 100 by 30."""

    def __init__(self, *words: str) -> None:
        self.started: float = time.perf_counter()
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 30, 100, 0, 0))
            os.execve(PROGRAM, [PROGRAM, *words], {"TERM": "xterm-256color", "LANG": "C.UTF-8"})

    def await_text(self, text: bytes) -> float:
        """Gives the milliseconds from the start, or from the last key."""
        seen = b""
        while text not in seen:
            if not select.select([self.terminal], [], [], 60)[0]:
                sys.exit(f"the screen never showed {text!r}")
            seen += os.read(self.terminal, 65536)
        return 1000 * (time.perf_counter() - self.started)

    def press(self, keys: bytes, text: bytes = b"\033") -> float:
        """A frame is written only once it is complete, so its first byte tells that the work is done."""
        while select.select([self.terminal], [], [], 0.05)[0]:
            os.read(self.terminal, 65536)
        self.started = time.perf_counter()
        os.write(self.terminal, keys)
        return self.await_text(text)

    def quit(self) -> float:
        """Gives the peak memory in bytes."""
        self.press(b"q")
        _, _, usage = os.wait4(self.child, 0)
        os.close(self.terminal)
        return usage.ru_maxrss * 1024


def first_screen() -> Cost:
    screen = Screen("calculator")
    waited = screen.await_text(b"quit")
    return Cost(waited / 1000, screen.quit() / 2**20)


def screens() -> None:
    start = sorted(first_screen() for _ in range(RUNS))[RUNS // 2]
    row("Start to first screen", f"{1000 * start.seconds:.0f} ms")
    path = write_sum(190_000)
    last = output_of(PROGRAM, "trace", "calculator", "-i", write_sum(8_000), "--format", "json")
    moves = len(json.loads(last)["moves"]) * 190 // 8
    screen = Screen("calculator", "-i", path)
    screen.await_text(b"quit")
    screen.press(b"G", b"Accept")
    waits = [screen.press(LEFT) for _ in range(20)]
    screen.press(b"g%d" % (moves // 2))
    waits += [screen.press(key) for key in [b"\r"] + 20 * [RIGHT]]
    kept = (screen.quit() - start.megabytes * 2**20) / moves
    row(f"A key, in a run of {moves:,} moves", f"{statistics.median(waits):.1f} ms; at most {max(waits):.1f} ms")
    row("Peak memory of that screen, for each move", f"{kept:.0f} bytes")


with tempfile.TemporaryDirectory() as scratch:
    os.chdir(scratch)
    print("| Work | parsewalk | Peer |\n|---|---|---|")
    tables()
    runs()
    screens()
