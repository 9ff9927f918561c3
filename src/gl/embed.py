#!/usr/bin/env python3
"""Writes a C header with the text of each shader: embed.py OUTPUT SHADER..."""
import sys
from pathlib import Path


def declare(shader: Path) -> str:
    """As numbers, since C need not take a string literal that long."""
    codes = ",".join(str(byte) for byte in shader.read_text(encoding="ascii").encode())
    return f"static const char {shader.name.replace('.', '_')}[] = {{{codes},0}};\n"


Path(sys.argv[1]).write_text("".join(declare(Path(name)) for name in sys.argv[2:]))
