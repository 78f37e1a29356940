#!/usr/bin/env python3
"""Makes the manual's recording and stills again, from the real stepper in a pseudo-terminal.

    pip install pillow pyte
    cargo build --release && scripts/record.py target/release/trieline

It needs a Unix system with the DejaVu Sans Mono fonts.
"""
import argparse
import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
from dataclasses import dataclass
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "img"
# What the faulty program of the tutorial prints.
TUTORIAL_LOG = os.path.relpath(Path(__file__).with_name("tutorial.log"))
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN = 15, 9, 18, 8
BACKGROUND, FOREGROUND = "#14151a", "#dcdcdc"
QUIET_SECONDS = 0.4


@dataclass(frozen=True)
class Take:
    name: str
    arguments: str
    # Each frame's keys, and for how many milliseconds it is shown. One frame makes a still.
    frames: list[tuple[str, int]]
    size: tuple[int, int] = (80, 24)


def still(name: str, arguments: str, keys: str, size: tuple[int, int] = (80, 24)) -> Take:
    return Take(f"{name}.png", arguments, [(keys, 0)], size)


TOUR = [
    ("", 2000), ("l", 900), ("l", 1400), ("l", 1000), ("l", 2200), (".", 2600), (".", 1600),
    ("l", 1200), ("ll", 1400), ("l", 900), ("n", 2800), ("[[" + "l" * 5, 1400), ("l", 2200),
    ("[[ll", 1000), ("l", 900), ("l", 900), ("l", 900), ("l", 1600), ("vg11\r", 3000),
]
TAKES = [
    Take("stepper.gif", "--example tour", TOUR),
    Take("stepper-ru.gif", "--example tour --lang ru", TOUR),
    still("wide", "-p he -p she -p his -p hers -t ushers", "g4\r.", (124, 32)),
    still("aho-corasick", "-p he -p she -p his -p hers -t ushers", "[" + "l" * 8 + "..."),
    still("whole-table", "-p he -p she -p his -p hers -t ushers", "vvg5\r"),
    still("jokers", "--example tour", "g11\r"),
    still("lazy", "--links lazy -p he -p she -p hers -t shershe", "l...."),
    still("naive", "--algo naive -p AAAB -t AAAAAAAAAB", "g6\r"),
    still("rabin-karp", "--algo rabin-karp --base 2 --modulus 5 -p hash -t cachehash", "g6\r"),
    still("z", "--algo z -p abacaba -t abacabacaba", "g4\r."),
    still("kmp", "--algo kmp -p aacaaaa -t aacaaacaaaa", "g6\r."),
    still("automaton", "--algo automaton -p ababaca -t abababacaba", "[lllll.."),
    still("keywords", "--example keywords", "/win\rw", (100, 28)),
    still("boyer-moore", "--algo boyer-moore -p needle -t hay_and_a_noodle_needle", "lll"),
    still("apostolico-giancarlo", "--algo apostolico-giancarlo -p AABAABA -t CCBAAAAABAABABAABA", "ll...."),
    still("horspool", "--algo horspool -p barber -t we_met_a_robber_barber", "llll"),
    still("keywords-ru", "--example keywords --lang ru", "/win\rw", (100, 28)),
    still("against", f"-p ACAA -t ACAACAA --against {TUTORIAL_LOG}", ""),
    still("against-ru", f"-p ACAA -t ACAACAA --against {TUTORIAL_LOG} --lang ru", ""),
]


def paint(screen: pyte.Screen) -> Image.Image:
    fonts = [ImageFont.truetype(f"DejaVuSansMono{face}.ttf", FONT_SIZE) for face in ("", "-Bold")]
    size = (screen.columns * CELL_WIDTH + 2 * MARGIN, screen.lines * CELL_HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, BACKGROUND)
    pen = ImageDraw.Draw(image)
    for row in range(screen.lines):
        for column, cell in screen.buffer[row].items():
            x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            right, bottom = x + CELL_WIDTH - 1, y + CELL_HEIGHT - 1
            ink = FOREGROUND if cell.fg == "default" else f"#{cell.fg}"
            if cell.reverse:
                pen.rectangle((x, y, right, bottom), ink)
                ink = BACKGROUND
            pen.text((x, y), cell.data, ink, fonts[cell.bold])
            if cell.underscore:
                pen.line((x, bottom, right, bottom), ink)
    return image.quantize(64, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)


def film(binary: str, take: Take) -> list[Image.Image]:
    ours, theirs = pty.openpty()
    columns, rows = take.size
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
    stepper = subprocess.Popen(
        [binary, *take.arguments.split()], stdin=theirs, stdout=theirs, env={"LC_ALL": "C.UTF-8"},
        start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
    )
    screen = pyte.Screen(columns, rows)
    stream = pyte.ByteStream(screen)

    def settle() -> None:
        select.select([ours], [], [], 10)
        while select.select([ours], [], [], QUIET_SECONDS)[0]:
            stream.feed(os.read(ours, 1 << 16))

    settle()
    images = []
    for keys, _ in take.frames:
        if keys:
            os.write(ours, keys.encode())
            settle()
        images.append(paint(screen))
    stepper.kill()
    stepper.wait()
    return images


def main() -> None:
    parser = argparse.ArgumentParser(description="Makes the manual's pictures of the stepper.")
    parser.add_argument("binary")
    binary = os.path.abspath(parser.parse_args().binary)
    for take in TAKES:
        first, *rest = film(binary, take)
        durations = [duration for _, duration in take.frames]
        motion = {"save_all": True, "append_images": rest, "duration": durations, "loop": 0}
        first.save(IMAGES / take.name, optimize=True, **(motion if rest else {}))


if __name__ == "__main__":
    main()
